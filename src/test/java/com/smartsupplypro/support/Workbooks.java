package com.smartsupplypro.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.function.Uncheck;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

public final class Workbooks {
    private Workbooks() {}

    public static byte[] of(Consumer<Workbook> filling) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Workbook workbook = new Workbook(bytes, "Test", null);
        filling.accept(workbook);
        Uncheck.run(workbook::finish);
        return bytes.toByteArray();
    }

    public static void row(Worksheet sheet, int row, Object... cells) {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] instanceof Number number) {
                sheet.value(row, column, number);
            } else if (cells[column] instanceof LocalDate day) {
                sheet.value(row, column, day);
                sheet.style(row, column).format("dd/mm/yyyy").set();
            } else {
                sheet.value(row, column, (String) cells[column]);
            }
        }
    }

    /** For what the library cannot write: the workbook with its sheets' XML changed. */
    public static byte[] edited(byte[] workbook, UnaryOperator<String> edit) {
        return edited(workbook, "worksheets/", edit);
    }

    public static byte[] edited(byte[] workbook, String partName, UnaryOperator<String> edit) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                String xml = new String(zip.getInputStream(part).readAllBytes(), UTF_8);
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write((part.getName().contains(partName) ? edit.apply(xml) : xml).getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
