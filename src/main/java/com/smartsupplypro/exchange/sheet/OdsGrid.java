package com.smartsupplypro.exchange.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A sheet of an OpenDocument file, streamed from its XML: the libraries for it hold all cells in memory. */
final class OdsGrid extends SheetGrid {
    private static final String CONTENT = "content.xml";
    private static final int MOST_SHEETS = 255;

    private final byte[] file;
    private final int position;

    private OdsGrid(byte[] file, int position, String name, boolean hidden, List<MergedCells.Range> merged) {
        super(name, hidden, merged);
        this.file = file;
        this.position = position;
    }

    static boolean isOne(byte[] file) throws IOException {
        try (ZipFile zip = Packed.open(file)) {
            return zip.getEntry(CONTENT) != null;
        }
    }

    static List<Grid> sheetsOf(byte[] file) throws IOException, XMLStreamException {
        List<Grid> sheets = new ArrayList<>();
        Packed.inspect(file, (part, xml) -> {
            Set<String> hiddenStyles = new HashSet<>();
            long text = 0;
            while (part.equals(CONTENT) && nextSheet(xml, hiddenStyles)) {
                String name = OdsRows.attribute(xml, "name");
                boolean hidden = hiddenStyles.contains(OdsRows.attribute(xml, "style-name"));
                OdsRows rows = new OdsRows(xml);
                while (rows.call() != null) {
                    if (text + rows.textLength() > Packed.MOST_TEXT || sheets.size() == MOST_SHEETS) {
                        throw Packed.tooLarge();
                    }
                }
                text += rows.textLength();
                sheets.add(new OdsGrid(file, sheets.size(), name, hidden, rows.merged()));
            }
        });
        return sheets;
    }

    @Override
    Callable<@Nullable Line> open() throws IOException, XMLStreamException {
        ZipFile zip = Packed.open(file);
        XMLStreamReader xml = Packed.parsers().createXMLStreamReader(zip.getInputStream(zip.getEntry(CONTENT)));
        for (int i = 0; nextSheet(xml, new HashSet<>()) && i < position; i++) {
            OdsRows.skip(xml);
        }
        return new OdsRows(xml);
    }

    private static boolean nextSheet(XMLStreamReader xml, Set<String> hiddenStyles) throws XMLStreamException {
        String style = "";
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                if (xml.getLocalName().equals("table")) {
                    return true;
                } else if (xml.getLocalName().equals("style")) {
                    style = OdsRows.attribute(xml, "name");
                } else if (xml.getLocalName().equals("table-properties")
                        && OdsRows.attribute(xml, "display").equals("false")) {
                    hiddenStyles.add(style);
                }
            }
        }
        return false;
    }
}
