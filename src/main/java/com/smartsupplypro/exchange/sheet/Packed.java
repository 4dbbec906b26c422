package com.smartsupplypro.exchange.sheet;

import com.smartsupplypro.error.TooLargeException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ProxyInputStream;
import org.springframework.util.StreamUtils;

/** A workbook that is a ZIP file of XML parts. */
final class Packed {
    static final int MOST_TEXT = 60 << 20;

    private static final long MOST_UNPACKED = 300L << 20;
    private static final int MOST_RATIO = 100;

    private long allowance;

    interface PartReader {
        void read(String name, XMLStreamReader xml) throws IOException, XMLStreamException;
    }

    private Packed(long allowance) {
        this.allowance = allowance;
    }

    /** Unpacks all of it once, within the limits, verifies its checksums and shows its XML parts to the reader. */
    static void inspect(byte[] file, PartReader reader) throws IOException, XMLStreamException {
        Packed packed = new Packed(Math.min(MOST_UNPACKED, (long) file.length * MOST_RATIO + (1 << 20)));
        try (ZipFile zip = open(file)) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                try (CheckedInputStream content =
                        new CheckedInputStream(packed.new Metered(zip.getInputStream(part)), new CRC32())) {
                    // LibreOffice has written parts of no length.
                    if (part.getName().matches("(?i).*\\.(?:xml|rels)") && part.getSize() != 0) {
                        reader.read(part.getName(), parsers().createXMLStreamReader(StreamUtils.nonClosing(content)));
                    }
                    content.transferTo(OutputStream.nullOutputStream());
                    if (content.getChecksum().getValue() != part.getCrc()) {
                        throw new IOException("Wrong checksum");
                    }
                }
            }
        }
    }

    static ZipFile open(byte[] file) throws IOException {
        return ZipFile.builder().setByteArray(file).get();
    }

    static XMLInputFactory parsers() {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        return factory;
    }

    static TooLargeException tooLarge() {
        return new TooLargeException("error.limit.import.unpacked");
    }

    private final class Metered extends ProxyInputStream {
        Metered(InputStream unpacked) {
            super(unpacked);
        }

        @Override
        protected void afterRead(int bytes) {
            allowance -= bytes;
            if (allowance < 0) {
                throw tooLarge();
            }
        }
    }
}
