package com.smartsupplypro.exchange.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** A sheet of Excel 97 to 2003, read record by record: POI's model of a whole workbook would not fit into the memory. */
final class XlsGrid extends SheetGrid {
    private static final int COLUMNS = 256;

    private final XlsBook book;
    private final int start;
    private final BitSet hiddenRows;
    private final boolean awaitsCalculation;
    private final boolean inOrder;

    private XlsGrid(
            XlsBook book,
            BoundSheetRecord sheet,
            List<MergedCells.Range> merged,
            BitSet hiddenRows,
            boolean awaitsCalculation,
            boolean inOrder) {
        super(sheet.getSheetname(), sheet.isHidden() || sheet.isVeryHidden(), merged);
        this.book = book;
        this.start = sheet.getPositionOfBof();
        this.hiddenRows = hiddenRows;
        this.awaitsCalculation = awaitsCalculation;
        this.inOrder = inOrder;
    }

    static List<Grid> sheetsOf(byte[] file) {
        return guarded(() -> {
            XlsBook book = new XlsBook(file);
            return book.sheets().stream()
                    .<Grid>map(sheet -> inspected(book, sheet))
                    .toList();
        });
    }

    private static XlsGrid inspected(XlsBook book, BoundSheetRecord sheet) {
        List<MergedCells.Range> merged = new ArrayList<>();
        BitSet hiddenRows = new BitSet();
        boolean awaitsCalculation = false;
        boolean inOrder = true;
        int lastRow = 0;
        XlsBook.Records records = book.recordsFrom(sheet.getPositionOfBof());
        for (Object record; (record = records.next()) != null; ) {
            awaitsCalculation |= record instanceof UncalcedRecord;
            if (record instanceof CellValueRecordInterface cell) {
                inOrder &= cell.getRow() >= lastRow;
                lastRow = cell.getRow();
            } else if (record instanceof RowRecord row && row.getZeroHeight()) {
                hiddenRows.set(row.getRowNumber());
            } else if (record instanceof MergeCellsRecord areas) {
                for (int i = 0; i < areas.getNumAreas(); i++) {
                    CellRangeAddress area = areas.getAreaAt(i);
                    merged.add(new MergedCells.Range(
                            area.getFirstRow() + 1, area.getLastRow() + 1, area.getFirstColumn()));
                }
            }
        }
        return new XlsGrid(book, sheet, merged, hiddenRows, awaitsCalculation, inOrder);
    }

    @Override
    Callable<@Nullable Line> open() throws Exception {
        Rows rows = new Rows(book.recordsFrom(start));
        return inOrder ? rows : sorted(rows);
    }

    private final class Rows implements Callable<@Nullable Line> {
        private final XlsBook.Records records;
        private @Nullable CellValueRecordInterface next;

        Rows(XlsBook.Records records) {
            this.records = records;
            next = records.next(CellValueRecordInterface.class);
        }

        @Override
        public @Nullable Line call() throws IOException {
            if (next == null) {
                return null;
            }
            int row = next.getRow();
            List<@Nullable Cell> cells = new ArrayList<>();
            for (; next != null && next.getRow() == row; next = records.next(CellValueRecordInterface.class)) {
                if (next.getColumn() >= COLUMNS) {
                    throw new IOException("A cell is out of place");
                }
                while (cells.size() <= next.getColumn()) {
                    cells.add(null);
                }
                cells.set(next.getColumn(), read(next));
            }
            return new Line(row + 1, cells, hiddenRows.get(row));
        }

        private @Nullable Cell read(CellValueRecordInterface cell) {
            if (cell instanceof LabelSSTRecord shared) {
                return text(book.string(shared.getSSTIndex()));
            } else if (cell instanceof LabelRecord label) {
                return text(label.getValue());
            } else if (cell instanceof NumberRecord number) {
                return book.number(number.getValue(), cell.getXFIndex());
            } else if (cell instanceof BoolErrRecord flag) {
                return flag.isError() ? error(flag.getErrorValue()) : text(Boolean.toString(flag.getBooleanValue()));
            }
            return cell instanceof FormulaRecord formula ? resultOf(formula) : null;
        }

        private @Nullable Cell resultOf(FormulaRecord formula) {
            CellType type = formula.getCachedResultType();
            if (type == CellType.ERROR) {
                return error(formula.getCachedErrorValue());
            } else if (type == CellType.BOOLEAN) {
                return text(Boolean.toString(formula.getCachedBooleanValue()));
            } else if (formula.hasCachedResultString()) {
                return text(
                        Objects.requireNonNull(records.next(StringRecord.class)).getString());
            }
            boolean blank = type == CellType.STRING;
            // As in XLSX, a 0 or nothing holds the place of a result that was never calculated.
            if ((blank || formula.getValue() == 0) && (awaitsCalculation || !book.wasCalculated())) {
                return new Cell.Broken("=…");
            }
            return blank ? null : book.number(formula.getValue(), formula.getXFIndex());
        }
    }

    private static Cell error(int code) {
        return new Cell.Broken(
                FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#");
    }
}
