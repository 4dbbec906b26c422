package com.smartsupplypro.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import com.smartsupplypro.support.Workbooks;
import com.smartsupplypro.time.Moment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a spreadsheet leaves behind. LibreOffice has saved the stock book in each format. */
@Tag("once")
class WorkbookTest extends ListsTest {

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void aWorkbookIsReadAsItIsShown(String format) throws IOException {
        byte[] book = resource("stock-book." + format);
        admin.item("0042", acme, "1", 0);

        assertThat(notices(admin.upload("movements", book)))
                .containsExactly("hidden.rows [6]", "totals [7]", "sign [5,6]");
        assertThat(entries("timestamp", "change", "value", "note"))
                .containsExactly(
                        "2026-04-03T14:30:00.000Z 10 82.50 Größe  2\nrot",
                        "2026-04-03T14:30:00.000Z -4 -33.00 null",
                        "2026-04-04T00:00:00.000Z -1 -8.25 null");
        admin.upload("movements?sheet=2", book).is(409);
        assertThat(notices(admin.upload("movements?sheet=1&revalue=true", book)))
                .containsExactly("hidden.sheet []");
        Reply broken = admin.upload("movements?sheet=3", book).blames("rows[2].change", "rows[3].unitCost");
        assertThat(broken.text("/message")).contains("#DIV/0!", "but this store keeps EUR");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#N/A", "#REF!", "#WERT!", "#NV", "#DIV/0!", "#NAME?", "#¡VALOR!", "Err:502", "########"})
    void anErrorValueIsAFaultInAnyFormat(String error) {
        refused("items", "sku,name,unit | C-2," + error + "," + error).blames("rows[2].name", "rows[2].unit");
        admin.upload("items", sheet(sheet -> Workbooks.row(sheet, 1, "C-2", error)))
                .blames("rows[2].quantity");
        send("items", "sku,name,unused | C-2,#10 screw!," + error).has("/updated", 1);
    }

    @Test
    void aFormulaThatWasNeverCalculatedWipesNoStock() throws IOException {
        byte[] zero = Workbooks.edited(
                sheet(sheet -> Workbooks.row(sheet, 1, "C-2", 77)), xml -> xml.replace("<v>77", "<f>5+5</f><v>0"));
        byte[] awaiting = Workbooks.edited(
                zero, "workbook.xml", xml -> xml.replace("</workbook>", "<calcPr fullCalcOnLoad=\"1\"/></workbook>"));
        admin.upload("items?counts=true", awaiting).blames("rows[2].quantity");
        admin.upload(
                        "items?counts=true",
                        oldSheet(sheet -> sheet.getRow(1).createCell(1).setCellFormula("5+5")))
                .blames("rows[2].quantity");
        admin.upload(
                        "movements",
                        Workbooks.edited(
                                resource("stock-book.ods"),
                                "content.xml",
                                xml -> xml.replaceFirst("(table:formula=\"of:=2\\*5\")[^>]*>.*?</text:p>", "$1>")))
                .is(400)
                .has(
                        "/fieldErrors/rows[4].change",
                        "The cell holds '=2*5' instead of a value. Correct it in the spreadsheet and save again.");

        admin.upload("items?counts=true", zero).has("/quantityChange", -10);
    }

    @ParameterizedTest
    @ValueSource(ints = {14, 27, 31, 57})
    void aBuiltInDateFormatMakesADate(int format) {
        byte[] book = Workbooks.of(workbook -> {
            Worksheet sheet = workbook.newWorksheet("A");
            Workbooks.row(sheet, 0, "date", "sku", "change", "reason");
            Workbooks.row(sheet, 1, 46115, "C-2", -1, "sale");
            sheet.style(1, 0).format("0.0000").set();
        });
        admin.upload(
                        "movements",
                        Workbooks.edited(
                                book,
                                "styles.xml",
                                xml -> xml.replaceAll("<xf numFmtId=\"[1-9]\\d*\"", "<xf numFmtId=\"" + format + "\"")))
                .is(200);
        assertThat(entries("timestamp")).containsExactly("2026-04-03T00:00:00.000Z");
    }

    @Test
    void aTimeThatTheClocksSkippedIsMovedForwardAndOneThatTheyRepeatedIsTheFirst() {
        ZoneId zone = calendar.zone();
        calendar.useZone(ZoneId.of("Europe/Berlin"));
        try {
            assertThat(
                            notices(
                                    send(
                                            "movements?dryRun=true",
                                            "date,sku,change,reason | 2026-03-29 02:30,C-2,-1,sale | 2026-10-25 02:30,C-2,-1,sale | 2026-10-25 03:30,C-2,-1,sale")))
                    .containsExactly("clock.change [2,3]");
            assertThat(Stream.of("2026-03-29T02:30", "2026-10-25T02:30")
                            .map(time -> calendar.startOf(Moment.parse(time)).toString()))
                    .containsExactly("2026-03-29T01:30:00Z", "2026-10-25T00:30:00Z");
        } finally {
            calendar.useZone(zone);
        }
    }

    @Test
    void anOpenDocumentCannotRepeatItselfBeyondTheLimits() throws IOException {
        admin.upload(
                        "movements",
                        Workbooks.edited(
                                resource("stock-book.ods"),
                                "content.xml",
                                xml -> xml.replace(
                                        "</table:table>",
                                        "<table:table-row table:number-rows-repeated=\"1000000\"><table:table-cell table:number-columns-repeated=\"16000\"><text:p>x</text:p></table:table-cell></table:table-row></table:table>")))
                .fails(413, "error.limit.import.unpacked");
    }

    @ParameterizedTest
    @CsvSource({"write-protected.xls, VelvetSweatshop, 200", "password.xls, secret, 400"})
    void aWorkbookThatIsOnlyWriteProtectedIsRead(String xls, String password, int status) throws Exception {
        ByteArrayOutputStream xlsx = new ByteArrayOutputStream();
        try (POIFSFileSystem folder = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword(password);
            try (OutputStream content = encryptor.getDataStream(folder)) {
                content.write(sheet(sheet -> Workbooks.row(sheet, 1, "C-2", 7)));
            }
            folder.writeFilesystem(xlsx);
        }
        for (byte[] file : List.of(resource(xls), xlsx.toByteArray())) {
            admin.upload("counts?dryRun=true", file)
                    .is(status)
                    .has(status == 200 ? "/quantityChange" : "/code", status == 200 ? -3 : "import.file.xls");
        }
    }

    @Test
    void aNumberThatIsNoneIsAFaultOfItsCellAlone() throws IOException {
        byte[] xls = oldSheet(sheet -> sheet.getRow(1).createCell(1).setCellValue(0.123));
        admin.upload("counts", replaced(xls, littleEndian(0.123), littleEndian(Double.NaN)))
                .blames("rows[2].counted");
        byte[] xlsx = sheet(sheet -> Workbooks.row(sheet, 1, "C-2", 7, 55));
        admin.upload("counts", Workbooks.edited(xlsx, xml -> xml.replace("<v>7", "<v>NaN")))
                .blames("rows[2].counted");
        admin.upload("counts", Workbooks.edited(xlsx, xml -> xml.replace("<v>55", "<v>-INF")))
                .has("/quantityChange", -3);
        admin.item("0042", acme, "1", 0);
        admin.upload(
                        "movements",
                        Workbooks.edited(
                                resource("stock-book.ods"),
                                "content.xml",
                                xml -> xml.replace("office:value=\"8.25\"", "office:value=\"NaN\"")))
                .blames("rows[4].unitCost");
    }

    @Test
    void cellsMayBeStoredInAnyOrder() throws IOException {
        // The title of the second column moves below the quantity, which takes its place.
        byte[] xls = oldSheet(sheet -> {
            sheet.getRow(0).getCell(1).setCellValue(7);
            sheet.getRow(1).createCell(1).setCellValue("quantity");
        });
        xls = replaced(xls, new byte[] {3, 2, 14, 0, 0, 0, 1, 0}, new byte[] {3, 2, 14, 0, 1, 0, 1, 0});
        xls = replaced(xls, new byte[] {-3, 0, 10, 0, 1, 0, 1, 0}, new byte[] {-3, 0, 10, 0, 0, 0, 1, 0});
        admin.upload("counts", xls).has("/quantityChange", -3);
        byte[] xlsx = Workbooks.edited(
                sheet(sheet -> Workbooks.row(sheet, 1, "C-2", 5)),
                xml -> xml.replaceAll("(<c r=\"A.*?</c>)(<c r=\"B.*?</c>)", "$2$1")
                        .replaceAll("(<row r=\"1.*?</row>)(<row r=\"2.*?</row>)", "$2$1"));
        admin.upload("counts", xlsx).has("/quantityChange", -2);
    }

    @Test
    void anOpenDocumentsDateMayHaveAnOffset() throws IOException {
        admin.item("0042", acme, "1", 0);
        admin.upload(
                        "movements",
                        Workbooks.edited(
                                resource("stock-book.ods"),
                                "content.xml",
                                xml -> xml.replaceAll("(date-value=\"[^\"]+)", "$1+02:00")))
                .is(200);
        assertThat(entries("timestamp"))
                .containsExactly("2026-04-03T12:30:00.000Z", "2026-04-03T12:30:00.000Z", "2026-04-04T00:00:00.000Z");
    }

    /** With the titles, and the SKU below the first. */
    private static byte[] oldSheet(Consumer<HSSFSheet> filling) throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet sheet = book.createSheet();
            sheet.createRow(0).createCell(0).setCellValue("sku");
            sheet.getRow(0).createCell(1).setCellValue("quantity");
            sheet.createRow(1).createCell(0).setCellValue("C-2");
            filling.accept(sheet);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }

    private static byte[] littleEndian(double number) {
        return ByteBuffer.allocate(Double.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putDouble(number)
                .array();
    }

    private static byte[] replaced(byte[] file, byte[] part, byte[] other) {
        int at = new String(file, StandardCharsets.ISO_8859_1).indexOf(new String(part, StandardCharsets.ISO_8859_1));
        return ByteBuffer.wrap(file.clone()).put(at, other).array();
    }

    private static byte[] sheet(Consumer<Worksheet> filling) {
        return Workbooks.of(book -> {
            Worksheet sheet = book.newWorksheet("A");
            Workbooks.row(sheet, 0, "sku", "quantity");
            filling.accept(sheet);
        });
    }
}
