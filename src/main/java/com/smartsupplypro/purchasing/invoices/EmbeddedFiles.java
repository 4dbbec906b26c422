package com.smartsupplypro.purchasing.invoices;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;

/** Finds the invoices within a PDF by looking into its streams. PDFBox would unpack each whole, so that a small file could fill the heap. */
final class EmbeddedFiles {
    private static final int MOST_BYTES = 25 << 20;
    private static final int MOST_STREAMS = 20_000;
    private static final int MOST_INVOICES = 4;
    private static final int TELLING_BYTES = 16 << 10;
    private static final Pattern STREAM = Pattern.compile("(?<!end)stream\\r?\\n");
    private static final Pattern ROOT = Pattern.compile(
            "<(?:[\\w.-]{1,40}:)?(?:CrossIndustryInvoice|CrossIndustryDocument|Invoice|CreditNote)\\s+[\\w:]{1,60}\\s*=");
    private static final Pattern XML = Pattern.compile("(?:\\xef\\xbb\\xbf)?\\s*<[?!\\w]");

    private EmbeddedFiles() {}

    static boolean isPdf(byte[] file) {
        return latin(file, 1024).contains("%PDF-")
                && !XML.matcher(latin(file, 1024)).lookingAt();
    }

    static void forEachInvoice(byte[] pdf, Consumer<byte[]> consumer) {
        String text = latin(pdf, pdf.length);
        Matcher stream = STREAM.matcher(text);
        int invoices = 0;
        for (int from = 0, streams = 0; stream.find(from); streams++) {
            int start = stream.end();
            from = text.indexOf("endstream", start);
            if (from < 0) {
                throw Unreadable.because("purchasing.invoice.pdf.damaged");
            }
            boolean packed = !XML.matcher(text).region(start, from).lookingAt();
            String first = latin(startOf(open(pdf, start, from, packed)), TELLING_BYTES);
            boolean isInvoice =
                    XML.matcher(first).lookingAt() && ROOT.matcher(first).find();
            if (streams > MOST_STREAMS || (isInvoice && ++invoices > MOST_INVOICES)) {
                throw Unreadable.because("purchasing.invoice.too.large");
            } else if (isInvoice) {
                consumer.accept(whole(open(pdf, start, from, packed)));
            }
        }
    }

    private static InputStream open(byte[] pdf, int start, int end, boolean packed) {
        InputStream raw = new ByteArrayInputStream(pdf, start, end - start);
        return packed ? new InflaterInputStream(raw) : raw;
    }

    /** Nothing of a stream that is packed in another way, as pictures are. */
    private static byte[] startOf(InputStream stream) {
        try (stream) {
            return stream.readNBytes(TELLING_BYTES);
        } catch (IOException e) {
            return new byte[0];
        }
    }

    private static byte[] whole(InputStream stream) {
        try (stream) {
            byte[] content = stream.readNBytes(MOST_BYTES);
            if (stream.read() >= 0) {
                throw Unreadable.because("purchasing.invoice.too.large");
            }
            return content;
        } catch (IOException e) {
            throw Unreadable.because("purchasing.invoice.pdf.damaged");
        }
    }

    private static String latin(byte[] bytes, int most) {
        return new String(bytes, 0, Math.min(bytes.length, most), StandardCharsets.ISO_8859_1);
    }
}
