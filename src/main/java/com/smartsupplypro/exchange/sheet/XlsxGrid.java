package com.smartsupplypro.exchange.sheet;

import com.smartsupplypro.validation.Texts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

final class XlsxGrid extends SheetGrid {
    private final Sheet sheet;
    private final XlsxInspection inspection;
    private final NumberCells numbers = new NumberCells();

    private XlsxGrid(Sheet sheet, XlsxInspection inspection) {
        super(sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE, inspection.mergedIn(sheet.getId()));
        this.sheet = sheet;
        this.inspection = inspection;
    }

    static List<Grid> sheetsOf(byte[] file) throws IOException, XMLStreamException {
        XlsxInspection inspection = new XlsxInspection(file);
        return new ReadableWorkbook(
                        new ByteArrayInputStream(inspection.hasOddCells() ? OddCells.retyped(file) : file),
                        new ReadingOptions(inspection.hasStyles(), true))
                .getSheets()
                .<Grid>map(sheet -> new XlsxGrid(sheet, inspection))
                .toList();
    }

    @Override
    Callable<@Nullable Line> open() throws Exception {
        Iterator<Row> rows = sheet.openStream().iterator();
        AtomicInteger number = new AtomicInteger();
        Callable<@Nullable Line> lines = () -> {
            if (!rows.hasNext()) {
                return null;
            }
            Row row = rows.next();
            return new Line(
                    number.updateAndGet(previous ->
                            inspection.isInOrder() ? Math.max(row.getRowNum(), previous + 1) : row.getRowNum()),
                    row.stream().<@Nullable Cell>map(this::read).toList(),
                    row.isHidden());
        };
        return inspection.isInOrder() ? lines : sorted(lines);
    }

    private @Nullable Cell read(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return null;
        }
        if (cell.getType() == CellType.FORMULA
                && cell.getFormula() != null
                && inspection.isNoResult(cell.getRawValue())) {
            return new Cell.Broken("=" + cell.getFormula());
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return numbers.of(
                    number,
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    Objects.toString(cell.getDataFormatString(), ""),
                    cell::asDate);
        }
        if (cell.getType() == CellType.ERROR
                || (cell.getType() == CellType.FORMULA && cell.getText().matches("#[A-Z/0]+[!?A]"))) {
            return new Cell.Broken(Objects.toString(cell.getRawValue(), "#"));
        }
        String text = Texts.clean(WorkbookText.unescape(cell.getText()));
        if (text == null) {
            return null;
        }
        return inspection.isOwnExport() ? new Cell.Typed(text, true) : TextGuard.unmarked(text);
    }
}
