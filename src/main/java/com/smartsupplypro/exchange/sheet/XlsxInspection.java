package com.smartsupplypro.exchange.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/**
 * Reads through a workbook once before the library does. The library verifies no checksum, unpacks without bound,
 * allocates whatever a cell's address or string number asks for, and tells nothing of merged cells.
 */
final class XlsxInspection {
    private static final int MOST_STRINGS = 3_000_000;
    private static final int MOST_MERGED = 1_000_000;
    private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");

    private final Map<String, String> partsBySheetId = new HashMap<>();
    private final Map<String, List<MergedCells.Range>> mergedByPart = new HashMap<>();
    private long strings;
    private long merged;
    private long textLength;
    private long highestString = -1;
    private String application = "";
    private boolean hasStyles;
    private boolean inOrder = true;
    private boolean hasOddCells;
    private boolean hasEmptyResults;
    private boolean awaitsCalculation;

    XlsxInspection(byte[] file) throws IOException, XMLStreamException {
        Packed.inspect(file, this::read);
        if (highestString >= strings) {
            throw new IOException("A cell refers to a string that is not there");
        }
    }

    boolean isOwnExport() {
        return application.equals(WorkbookText.APPLICATION);
    }

    boolean isInOrder() {
        return inOrder;
    }

    boolean hasStyles() {
        return hasStyles;
    }

    boolean hasOddCells() {
        return hasOddCells;
    }

    /**
     * Whether what is stored for a formula only holds the place of its result. Programs that cannot calculate store
     * nothing, or store 0 and ask the spreadsheet to calculate when it opens the file.
     */
    boolean isNoResult(@Nullable String stored) {
        return stored == null
                || (stored.isEmpty() && hasEmptyResults)
                || (awaitsCalculation && stored.matches("0(?:\\.0*)?"));
    }

    List<MergedCells.Range> mergedIn(String sheetId) {
        return mergedByPart.getOrDefault(partsBySheetId.getOrDefault(sheetId, ""), List.of());
    }

    private void read(String part, XMLStreamReader xml) throws IOException, XMLStreamException {
        String cellType = "";
        boolean formula = false;
        int lastRow = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                textLength += xml.getTextLength();
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                switch (xml.getLocalName()) {
                    case "c" -> {
                        cellType = Objects.toString(xml.getAttributeValue(null, "t"), "n");
                        formula = false;
                        hasOddCells |= cellType.equals("d");
                        String address = xml.getAttributeValue(null, "r");
                        if (address != null && !ADDRESS.matcher(address).matches()) {
                            throw new IOException("No cell has this address");
                        }
                    }
                    case "row" -> {
                        int row = NumberUtils.toInt(xml.getAttributeValue(null, "r"), lastRow + 1);
                        inOrder &= row > lastRow;
                        lastRow = row;
                    }
                    case "f" -> formula = true;
                    case "v" -> {
                        if (cellType.equals("s")) {
                            highestString = Math.max(highestString, NumberUtils.toLong(xml.getElementText(), -1));
                        } else if (cellType.equals("n")) {
                            String stored = xml.getElementText();
                            hasEmptyResults |= formula && stored.isEmpty();
                            hasOddCells |= NumberCells.isNoNumber(stored);
                        }
                    }
                    default -> note(part, xml);
                }
            }
            if (strings > MOST_STRINGS || merged > MOST_MERGED || textLength > Packed.MOST_TEXT) {
                throw Packed.tooLarge();
            }
        }
    }

    private void note(String part, XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "si" -> strings++;
            case "styleSheet" -> hasStyles = true;
            case "Application" -> application = xml.getElementText();
            case "calcPr" ->
                awaitsCalculation = String.valueOf(xml.getAttributeValue(null, "fullCalcOnLoad"))
                        .matches("1|true");
            case "mergeCell" -> {
                CellRangeAddress range = CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref"));
                merged++;
                mergedByPart
                        .computeIfAbsent(FilenameUtils.getName(part), name -> new ArrayList<>())
                        .add(new MergedCells.Range(
                                range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn()));
            }
            case "Relationship" -> {
                if (String.valueOf(xml.getAttributeValue(null, "Type")).endsWith("/worksheet")) {
                    partsBySheetId.put(
                            xml.getAttributeValue(null, "Id"),
                            FilenameUtils.getName(xml.getAttributeValue(null, "Target")));
                }
            }
            default -> {}
        }
    }
}
