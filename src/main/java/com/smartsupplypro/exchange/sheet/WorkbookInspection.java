package com.smartsupplypro.exchange.sheet;

import com.smartsupplypro.error.TooLargeException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.lang3.math.NumberUtils;
import org.springframework.util.StreamUtils;
import org.springframework.util.StringUtils;

/**
 * Reads through a workbook once before the library does. The library verifies no checksum, unpacks without bound, and
 * allocates whatever a cell's address or string number asks for.
 */
final class WorkbookInspection {
    private static final long MOST_UNPACKED = 300L << 20;
    private static final int MOST_RATIO = 100;
    private static final int MOST_STRINGS = 3_000_000;
    private static final int MOST_TEXT = 60 << 20;
    private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");

    private final XMLInputFactory parsers = parsersWithoutDtds();
    private long allowance;
    private long strings;
    private long textLength;
    private long highestString = -1;
    private String application = "";
    private boolean hasStyles;
    private boolean hasIsoDates;
    private boolean hasUncomputedFormulas;

    WorkbookInspection(byte[] file) throws IOException, XMLStreamException {

        allowance = Math.min(MOST_UNPACKED, (long) file.length * MOST_RATIO + (1 << 20));
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                inspect(part, new CheckedInputStream(new Metered(zip.getInputStream(part)), new CRC32()));
            }
        }
        if (highestString >= strings) {
            throw new IOException("A cell refers to a string that is not there");
        }
    }

    static XMLInputFactory parsersWithoutDtds() {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        return factory;
    }

    boolean isOwnExport() {
        return application.equals(WorkbookText.APPLICATION);
    }

    boolean hasStyles() {
        return hasStyles;
    }

    boolean hasIsoDates() {
        return hasIsoDates;
    }

    boolean hasUncomputedFormulas() {
        return hasUncomputedFormulas;
    }

    private void inspect(ZipArchiveEntry part, CheckedInputStream content) throws IOException, XMLStreamException {
        try (content) {
            if (StringUtils.endsWithIgnoreCase(part.getName(), ".xml")) {
                read(parsers.createXMLStreamReader(StreamUtils.nonClosing(content)));
            }
            content.transferTo(OutputStream.nullOutputStream());
            if (content.getChecksum().getValue() != part.getCrc()) {
                throw new IOException("Wrong checksum");
            }
        }
    }

    private void read(XMLStreamReader xml) throws IOException, XMLStreamException {
        String cellType = "";
        boolean formula = false;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                textLength += xml.getTextLength();
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                switch (xml.getLocalName()) {
                    case "si" -> strings++;
                    case "styleSheet" -> hasStyles = true;
                    case "Application" -> application = xml.getElementText();
                    case "c" -> {
                        cellType = Objects.toString(xml.getAttributeValue(null, "t"), "n");
                        formula = false;
                        hasIsoDates |= cellType.equals("d");
                        String address = xml.getAttributeValue(null, "r");
                        if (address != null && !ADDRESS.matcher(address).matches()) {
                            throw new IOException("No cell has this address");
                        }
                    }
                    case "f" -> formula = true;
                    case "v" -> {
                        if (cellType.equals("s")) {
                            highestString = Math.max(highestString, NumberUtils.toLong(xml.getElementText(), -1));
                        } else if (formula && cellType.equals("n")) {
                            hasUncomputedFormulas |= xml.next() == XMLStreamConstants.END_ELEMENT;
                        }
                    }
                    default -> {}
                }
            }
            if (strings > MOST_STRINGS || textLength > MOST_TEXT) {
                throw tooLarge();
            }
        }
    }

    private static TooLargeException tooLarge() {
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
