package com.smartsupplypro.web;

import com.smartsupplypro.error.TooLargeException;
import java.io.IOException;
import java.io.InputStream;

public final class LimitedBody {
    private LimitedBody() {}

    /** Refuses by the announced length where there is one, and otherwise as soon as the limit is passed. */
    public static byte[] read(InputStream body, long announced, int mostBytes, String limitKey) throws IOException {
        if (announced <= mostBytes) {
            byte[] bytes = body.readNBytes(mostBytes + 1);
            if (bytes.length <= mostBytes) {
                return bytes;
            }
        }
        throw new TooLargeException(limitKey, mostBytes >> 20);
    }
}
