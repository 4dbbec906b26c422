package com.smartsupplypro.exchange.exports;

import com.smartsupplypro.exchange.sheet.WorkbookText;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** XLSX with typed cells. A list that is longer than a sheet goes on in the next. */
final class WorkbookRows implements RowWriter {
    private static final int ROWS_IN_MEMORY = 5000;

    private final Workbook workbook;
    private final String name;
    private final ZoneId zone;
    private List<String> header = List.of();
    private Worksheet sheet;
    private int sheets = 1;
    private int row;

    WorkbookRows(OutputStream out, String name, ZoneId zone) {
        this.name = name;
        this.zone = zone;
        workbook = new Workbook(out, WorkbookText.APPLICATION, null);
        sheet = workbook.newWorksheet(name);
    }

    @Override
    public void write(List<? extends @Nullable Object> cells) throws IOException {
        if (row == Worksheet.MAX_ROWS) {
            sheet.finish();
            sheet = workbook.newWorksheet(name + " " + ++sheets);
            row = 0;
            writeTitles(header);
        }
        for (int column = 0; column < cells.size(); column++) {
            put(column, cells.get(column));
        }
        if (++row % ROWS_IN_MEMORY == 0) {
            sheet.flush();
        }
    }

    @Override
    public void writeTitles(List<String> titles) throws IOException {
        header = titles;
        sheet.freezePane(0, row + 1);
        sheet.range(row, 0, row, titles.size() - 1).style().bold().set();
        write(titles);
    }

    @Override
    public void writeHeading(List<? extends List<?>> lines) throws IOException {
        sheet.style(row, 0).bold().fontSize(14).set();
        sheet.width(0, 32);
        RowWriter.super.writeHeading(lines);
    }

    @Override
    public boolean beginAppendix(String title) throws IOException {
        sheet.finish();
        sheet = workbook.newWorksheet(title);
        row = 0;
        return true;
    }

    @Override
    public void finish() throws IOException {
        workbook.finish();
    }

    private void put(int column, @Nullable Object cell) {
        if (cell instanceof Number number) {
            sheet.value(row, column, number);
            if (number instanceof BigDecimal) {
                sheet.style(row, column).format("#,##0.00####").set();
            }
        } else if (cell instanceof Instant time) {
            sheet.value(row, column, LocalDateTime.ofInstant(time, zone));
            sheet.style(row, column).format("yyyy-mm-dd hh:mm:ss").set();
            sheet.width(column, 20);
        } else if (cell instanceof LocalDate day) {
            sheet.value(row, column, day);
            sheet.style(row, column).format("yyyy-mm-dd").set();
            sheet.width(column, 12);
        } else if (cell != null) {
            // Shared strings would all stay in memory until the end.
            sheet.inlineString(row, column, WorkbookText.escape(cell.toString()));
        }
    }
}
