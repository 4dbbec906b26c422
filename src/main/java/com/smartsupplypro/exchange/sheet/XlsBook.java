package com.smartsupplypro.exchange.sheet;

import com.smartsupplypro.error.InvalidRequestException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.WriteAccessRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** What the sheets of an .xls file share. */
final class XlsBook {
    private static final int MOST_SHEETS = 255;

    private final byte[] stream;
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private final NumberCells numbers = new NumberCells();
    private SSTRecord strings = new SSTRecord();
    private boolean from1904;
    private boolean calculated;

    XlsBook(byte[] file) throws IOException, GeneralSecurityException {
        try (POIFSFileSystem folder = new POIFSFileSystem(new ByteArrayInputStream(file))) {
            stream = WriteProtection.decryptXls(
                    folder.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(folder.getRoot()))
                            .readNBytes(file.length));
            Records records = recordsFrom(0);
            for (Object record; (record = records.next()) != null; ) {
                note(record);
            }
        } catch (EncryptedDocumentException | OldExcelFormatException e) {
            throw lockedOrAncient();
        }
        if (sheets.size() > MOST_SHEETS) {
            throw Packed.tooLarge();
        }
    }

    List<BoundSheetRecord> sheets() {
        return sheets;
    }

    /** Whether a spreadsheet has saved it, and not a program that only writes its formulas down. */
    boolean wasCalculated() {
        return calculated;
    }

    String string(int index) {
        return strings.getString(index).getString();
    }

    Cell number(double value, int style) {
        if (!Double.isFinite(value)) {
            return NumberCells.NO_NUMBER;
        }

        int id = formatOfStyle.get(style);
        String builtIn = BuiltinFormats.getBuiltinFormat(id);
        // The built-in currency formats stand for the reader's currency, and not for POI's dollar.
        String format = formats.getOrDefault(
                id, builtIn == null || builtIn.startsWith("reserved") || builtIn.contains("$") ? "" : builtIn);
        return numbers.of(BigDecimal.valueOf(value), id, format, () -> DateUtil.getLocalDateTime(value, from1904));
    }

    Records recordsFrom(int position) {
        return new Records(
                new RecordFactoryInputStream(new ByteArrayInputStream(stream, position, stream.length), false));
    }

    private void note(Object record) {
        if (record instanceof BoundSheetRecord sheet) {
            sheets.add(sheet);
        } else if (record instanceof SSTRecord table) {
            strings = table;
        } else if (record instanceof ExtendedFormatRecord style) {
            formatOfStyle.add((int) style.getFormatIndex());
        } else if (record instanceof FormatRecord format) {
            formats.put(format.getIndexCode(), format.getFormatString());
        } else if (record instanceof DateWindow1904Record window) {
            from1904 = window.getWindowing() == 1;
        } else if (record instanceof RecalcIdRecord engine) {
            calculated |= engine.getEngineId() != 0;
        } else if (record instanceof WriteAccessRecord writer) {
            calculated |= writer.getUsername().equals("Calc");
        }
    }

    static InvalidRequestException lockedOrAncient() {
        return InvalidRequestException.businessRuleViolation("import.file.xls");
    }

    /** Those of one sheet, or of the part before the sheets. Charts inside it are passed over. */
    @RequiredArgsConstructor(access = AccessLevel.PRIVATE)
    static final class Records {
        private final RecordFactoryInputStream all;
        private int depth;

        @Nullable
        Object next() {
            while (depth >= 0) {
                Object record = Objects.requireNonNull(all.nextRecord(), "The file is cut off");
                if (record instanceof BOFRecord) {
                    depth++;
                } else if (record instanceof EOFRecord) {
                    depth = depth == 1 ? -1 : depth - 1;
                } else if (depth == 1) {
                    return record;
                }
            }
            return null;
        }

        <T> @Nullable T next(Class<T> kind) {
            Object record = next();
            while (record != null && !kind.isInstance(record)) {
                record = next();
            }
            return kind.cast(record);
        }
    }
}
