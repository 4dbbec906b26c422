package com.smartsupplypro.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Events as the text of one row. Many are compressed, since an import's would otherwise outweigh its records. */
final class Packing {
    private static final String COMPRESSED = "z:";
    private static final int MOST_PLAIN = 20;

    private Packing() {}

    static String pack(List<Published> events) {
        String lines = events.stream().map(Published::toLine).collect(Collectors.joining("\n"));
        if (events.size() <= MOST_PLAIN) {
            return lines;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater quick = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(bytes, quick)) {
            out.write(lines.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            quick.end();
        }
        return COMPRESSED + Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    static List<Published> unpack(String text) {
        return Stream.of((text.startsWith(COMPRESSED) ? inflate(text) : text).split("\n", -1))
                .map(Published::ofLine)
                .toList();
    }

    private static String inflate(String text) {
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(text.substring(COMPRESSED.length()))))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
