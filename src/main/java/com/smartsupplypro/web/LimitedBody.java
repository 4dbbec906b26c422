package com.smartsupplypro.web;

import com.smartsupplypro.error.TooLargeException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.io.function.Uncheck;

public final class LimitedBody {
    private LimitedBody() {}

    /**
     * Refuses by the announced length where there is one, and otherwise as soon as the limit is passed. The checked
     * exception is the client's failure to send; a failure to keep what it sent is unchecked.
     */
    public static void copy(InputStream body, long announced, int mostBytes, String limitKey, OutputStream out)
            throws IOException {
        byte[] part = new byte[8192];
        for (long size = 0; announced <= mostBytes && size <= mostBytes; ) {
            int length = body.read(part);
            if (length < 0) {
                return;
            }
            size += length;
            Uncheck.run(() -> out.write(part, 0, length));
        }
        throw new TooLargeException(limitKey, mostBytes >> 20);
    }

    static byte[] read(InputStream body, long announced, int mostBytes, String limitKey) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        copy(body, announced, mostBytes, limitKey, bytes);
        return bytes.toByteArray();
    }
}
