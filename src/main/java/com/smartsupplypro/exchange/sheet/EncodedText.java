package com.smartsupplypro.exchange.sheet;

import com.smartsupplypro.error.InvalidRequestException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.io.input.BoundedReader;
import org.jspecify.annotations.Nullable;

/** A file's text, decoded anew for each reading: as a string, it would take several times the file's size in memory. */
@RequiredArgsConstructor(access = AccessLevel.PRIVATE)
final class EncodedText {
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    // DOS programs end a file with Ctrl-Z.
    private static final char END_OF_FILE = '\u001a';

    private final byte[] file;
    private final Charset charset;
    private final int skipped;
    private final int length;
    private final char last;
    private final boolean guessed;

    static EncodedText of(byte[] file, Charset charset, boolean guessed) {
        int skipped = 0;
        int position = 0;
        int end = 0;
        char last = 0;
        char[] buffer = new char[8192];
        Reader text = new InputStreamReader(new ByteArrayInputStream(file), charset);
        for (int read; (read = Uncheck.getAsInt(() -> text.read(buffer))) >= 0; ) {
            for (int i = 0; i < read; i++, position++) {
                if (buffer[i] == 0) {
                    throw InvalidRequestException.businessRuleViolation("import.file.unreadable");
                } else if (buffer[i] == BYTE_ORDER_MARK && position == skipped) {
                    end = ++skipped;
                } else if (buffer[i] != END_OF_FILE) {
                    end = position + 1;
                    last = buffer[i];
                }
            }
        }
        return new EncodedText(file, charset, skipped, end - skipped, last, guessed);
    }

    Reader open() throws IOException {
        Reader text = new InputStreamReader(new ByteArrayInputStream(file), charset);
        IOUtils.skipFully(text, skipped);
        return new BoundedReader(text, length);
    }

    String start(int characters) {
        return Uncheck.get(() -> IOUtils.toString(new BoundedReader(open(), characters)));
    }

    @Nullable
    String guessedEncoding() {
        return guessed ? charset.name() : null;
    }

    boolean endsInsideLine() {
        return last != '\n' && last != '\r';
    }
}
