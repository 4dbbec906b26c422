package com.smartsupplypro.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import com.smartsupplypro.support.Workbooks;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give the clean file's result, and what is unclear is refused. */
@Tag("once")
class FileFormsTest extends IntegrationTest {
    private static final String CLEAN =
            "sku,name,supplier,quantity,price,notes\n0042,Säge 3/4 Zoll,L1,7,8.25,\"a\nb\"\nK-9,\"Pipe 2\"\", red\",L1,2500,1200.50,\n";
    private static final String GERMAN = """
            Inventur Köln;;;;;;
            ;;;;;;
            Preis (€);ARTIKEL-NR.;Bezeichnung;Lieferant;Bestand;Bemerkung;
            8,25 €;0042;Säge 3/4 Zoll;größe ag;7;"a
            b";
            ;;;;;;
            1.200,50 EUR;K-9;"Pipe 2"", red";l1;2.500;NULL;
            """.replace("\n", "\r\n");
    private static final String HEAD = "sku,name,supplier,price\n";

    @BeforeEach
    void addSupplier() {
        admin.upload("suppliers", "Lieferantennummer|Firma|Land\nL1|Größe AG|Österreich")
                .has("/created", 1);
    }

    static Stream<Named<byte[]>> ordinaryFiles() {
        String tabs =
                "SKU\tItem Name\tVendor\tQty\tUnit Price\tComments\r\n=\"0042\"\tSäge\u00a03/4 Zoll\tL1\t7.0\t€8.25\t\"a\nb\"\r\nK-9\tPipe 2\", red\tL1\t\"2,500\"\t\"1,200.50\"\r\n";
        byte[] workbook = Workbooks.of(book -> {
            Workbooks.row(book.newWorksheet("About"), 0, "Read me");
            Worksheet sheet = book.newWorksheet("Stock");
            Workbooks.row(sheet, 0, "Stock list");
            Workbooks.row(sheet, 2, "sku", "name", "supplier", "quantity", "price", "notes");
            Workbooks.row(
                    sheet, 3, 42, "Säge 3/4 Zoll", "L1", 7, 8.250000000000002, "a_x000D_\nb", "a note in the margin");
            Workbooks.row(sheet, 4, "K-9", "Pipe 2\", red", "L1", 2500, "1.200,50");
            sheet.style(3, 0).format("0000").set();
            sheet.style(3, 4).format("#,##0.00\\ [$€-407]").set();
        });
        return Stream.of(
                Named.of("clean", CLEAN.getBytes(UTF_8)),
                Named.of("byte-order mark", ("\uFEFF" + CLEAN).getBytes(UTF_8)),
                Named.of("old Mac line ends", CLEAN.replace('\n', '\r').getBytes(UTF_8)),
                Named.of("sep= line", ("sep=;\r\n" + GERMAN).getBytes(UTF_8)),
                Named.of("German Excel", GERMAN.getBytes(Charset.forName("windows-1252"))),
                Named.of("Unicode text", ("\uFEFF" + tabs).getBytes(StandardCharsets.UTF_16LE)),
                Named.of("UTF-16 without a mark", tabs.getBytes(StandardCharsets.UTF_16BE)),
                Named.of(
                        "decomposed accents",
                        Normalizer.normalize(CLEAN, Normalizer.Form.NFD).getBytes(UTF_8)),
                Named.of(
                        "header repeated",
                        CLEAN.replace("K-9", "sku,name,supplier,quantity,price,notes\nK-9")
                                .getBytes(UTF_8)),
                Named.of(
                        "harmless remarks",
                        ("Preise in EUR\n"
                                        + CLEAN.replace(
                                                "quantity,price", "Menge (Stk. am 31.12.2025),Preis [eur netto]"))
                                .getBytes(UTF_8)),
                Named.of(
                        "formula that gives no text",
                        Workbooks.edited(
                                workbook,
                                xml -> xml.replace(
                                        "</row></sheetData>",
                                        "<c r=\"F5\" t=\"str\"><f>T(1)</f><v></v></c></row></sheetData>"))),
                Named.of("workbook", workbook),
                Named.of(
                        "cached formula",
                        Workbooks.edited(workbook, xml -> xml.replace("<v>2500</v>", "<f>50*50</f><v>2500</v>"))));
    }

    @ParameterizedTest
    @MethodSource("ordinaryFiles")
    void anOrdinaryFileGivesTheCleanResult(byte[] file) {
        admin.upload("items", file).is(200).has("/created", 2);

        assertThat(admin.get("/api/inventory").rows("sku", "name", "quantity", "price", "notes"))
                .containsExactly("K-9 Pipe 2\", red 2500 1200.50 null", "0042 Säge 3/4 Zoll 7 8.25 a\nb");
        admin.get("/api/suppliers").has("/0/country", "AT");
    }

    static Stream<Arguments> refusedFiles() {
        byte[] workbook = Workbooks.of(book -> {
            Worksheet sheet = book.newWorksheet("A");
            Workbooks.row(sheet, 0, "sku", "name", "supplier", "price");
            Workbooks.row(sheet, 1, "A", "Bolt", "L1", 77);
        });
        return Stream.of(
                refused("", "The file is empty"),
                refused(HEAD, "no rows"),
                refused("%PDF-1.7", "PDF"),
                refused("PK\3\4 and no more", "damaged"),
                Arguments.of(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0, 1}, "damaged"),
                refused("<html><table><tr><td>name", "web page"),
                Arguments.of(
                        (HEAD + "A,Молоток,L1,2").getBytes(Charset.forName("windows-1251")),
                        "encoding is unclear at line 2"),
                refused(
                        "sku,name,supplier,Betrag\nA,Bolt,L1,2",
                        "no column for price. Its headers are: sku, name, supplier, Betrag"),
                refused("name,price,Preis\nBolt,1,2", "'price' and 'Preis' both mean price"),
                refused(HEAD + "A,Bolt,L1,\"1,234\"", "rows[2].price: '1,234' can have decimals or thousands"),
                refused(HEAD + "A,Bolt,L1,1.5\nB,Nut,L1,\"2,5\"", "rows[3].price: '2,5' does not fit"),
                refused(HEAD + "A,Bolt,L1,13,75", "rows[2]: The row has 5 cells"),
                refused("sku,name,supplier,price,notes\nA,Bolt,L1,13,75,", "rows[2]: The row has 6 cells"),
                refused(HEAD + "A,Bolt,L1,$2.00", "in $, but this store keeps EUR"),
                refused(HEAD + "A,Bolt,L1,12€50", "rows[2].price: '12€50' is not a number"),
                refused("name,supplier,Preis (Franken)\nBolt,L1,2", "in Franken"),
                refused("name,supplier,Preis (ct)\nBolt,L1,2", "no column for price"),
                refused("name,supplier,Preis (pro 100)\nBolt,L1,2", "no column for price"),
                refused("Price list, all prices in USD\n" + HEAD + "A,Bolt,L1,2", "in USD"),
                refused(HEAD + "01-Mar,Bolt,L1,2", "rows[2].sku: '01-Mar' looks like a code that a spreadsheet"),
                refused("name,supplier,price,notes\nA,L1,2,\nB,L1,2,\nC,L1,1", "rows[4]: The file ends in the middle"),
                Arguments.of((HEAD + "A,Müller,L1,2").getBytes(Charset.forName("x-MacRoman")), "encoding is unclear"),
                Arguments.of(
                        Workbooks.edited(workbook, xml -> xml.replace("<v>77</v>", "<f>7*11</f><v></v>")),
                        "rows[2].price: The cell holds '=7*11'"),
                refused("name,supplier,Price (USD)\nBolt,L1,2", "in USD"),
                refused("name,supplier,price,currency\nBolt,L1,2,gbp", "in GBP"),
                refused(HEAD + "A,Bolt,L1,2\n\"B,Nut,L1,2\nC,Pin,L1,2", "quotation mark in line 3"),
                Arguments.of(
                        Workbooks.edited(workbook, xml -> xml.replace("<v>77</v>", "<f>1/0</f>")),
                        "rows[2].price: The cell holds '=1/0'"),
                Arguments.of(
                        Workbooks.edited(workbook, xml -> xml.replace("t=\"n\"><v>77", "t=\"s\"><v>2000000000")),
                        "damaged"),
                Arguments.of(Workbooks.edited(workbook, xml -> xml.replace("r=\"D2\"", "r=\"ZZZZZZ2\"")), "damaged"),
                Arguments.of(Workbooks.edited(workbook, xml -> xml + " ".repeat(5 << 20)), "unpacks to too much"),
                Arguments.of(
                        Workbooks.of(book -> Stream.of("May", "June")
                                .forEach(name -> Workbooks.row(book.newWorksheet(name), 0, "name"))),
                        "sheet=NAME: May, June"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusedFiles")
    void whatCannotBeReadForSureIsRefusedWithItsCause(byte[] file, String cause) {
        Reply reply = admin.upload("items", file).isEnvelope().is(cause.contains("unpacks") ? 413 : 400);

        assertThat(reply.text("/message")).contains(cause);
        admin.get("/api/inventory/count").has("", 0);
    }

    @Test
    void optionsOverrideWhatWasDetected() {
        byte[] file = "Wat;Von;Betrag;Preis\nŁata;L1;1,234;9".getBytes(Charset.forName("windows-1250"));
        String options = "?map=Wat:name&map=von:supplierId&map=Betrag:price&decimal=point&encoding=windows-1250";

        assertThat(admin.upload("items/preview" + options, file)
                        .values("rows", "columns/0/field", "columns/0/example", "columns/3/field"))
                .isEqualTo("1 name Łata null");
        admin.upload("items" + options, file)
                .has("/ignoredColumns", "[\"Preis\"]")
                .has("/columns/Betrag", "price");
        assertThat(admin.get("/api/inventory").rows("name", "price")).containsExactly("Łata 1234.00");
        admin.upload("items?encoding=windows-1250&map=Nothing:name", file)
                .is(400)
                .blames("map");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-04-03       | 2026-04-20 |               | 2026-04-03T00:00
            3.4.26 14:30     | 20.04.2026 |               | 2026-04-03T14:30
            03/04/2026       | 20/04/2026 |               | 2026-04-03T00:00
            4/3/2026 2:30 PM | 4/20/2026  |               | 2026-04-03T14:30
            03/04/2026       | 2026-04-20 | dateOrder=mdy | 2026-03-04T00:00
            3. März 2026     | 20-Apr-26  |               | 2026-03-03T00:00
            03/04/2026       | 20.04.2026 |               | can be day/month or month/day
            26-03-04         | 2026-04-20 |               | can start with its year
            03-04-26         | 2026-04-20 | dateOrder=dmy | 2026-04-03T00:00
            2026-04-03 09:00 | 2026-04-20 |               | 2026-04-03T09:00
            31.02.2026       | 2026-04-20 |               | is not a date
            """)
    void theWholeFileDecidesHowDatesAreRead(String first, String second, String option, String expected) {
        admin.upload("items", HEAD + "A,Bolt,L1,2").is(200);

        Reply reply = admin.upload(
                "movements?" + Objects.toString(option, ""),
                "Datum;SKU;Menge;Grund\n%s;A;-1;Verkauf\n%s;a;1;purchase".formatted(second, first));
        assertThat(
                        reply.status() == 200
                                ? admin.get("/api/stock-history").text("/1/timestamp")
                                : reply.text("/fieldErrors/rows[3].occurredAt"))
                .contains(expected);
    }

    @Test
    void aWorkbooksDatesAreDatesButNoCodes() {
        admin.upload("items", HEAD + "12345678901,Bolt,L1,2").is(200);
        byte[] file = Workbooks.of(book -> Stream.of(12345678901L, LocalDate.of(2026, 1, 2))
                .forEach(sku -> {
                    Worksheet sheet = book.newWorksheet(sku instanceof Long ? "Good" : "Bad");
                    Workbooks.row(sheet, 0, "date", "sku", "change", "reason", "unit cost");
                    Workbooks.row(sheet, 1, LocalDate.of(2026, 4, 3), sku, 1000, "PURCHASE", 1.234);
                }));

        assertThat(admin.upload("movements?sheet=bad", file).text("/fieldErrors/rows[2].sku"))
                .contains("turned this into the date");
        admin.upload("movements?sheet=1", file).is(200);
        assertThat(admin.get("/api/stock-history").rows("timestamp", "value"))
                .containsExactly("2026-04-03T00:00:00.000Z 1234.00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Lieferant\nName;Ort\nNord;Kiel", "Firma:;Muster GmbH\nName;Ort\nNord;Kiel"})
    void aLetterheadIsNotTheHeader(String file) {
        admin.upload("suppliers", file).is(200).has("/created", 1);
        assertThat(admin.get("/api/suppliers").rows("name")).containsExactly("Größe AG", "Nord");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-2", "−2", "2-", "(2)"})
    void aNegativeNumberMayBeWrittenAsAccountantsDo(String change) {
        admin.upload("items", "sku,name,supplier,price,quantity\nA,Bolt,L1,2,9").is(200);
        admin.upload("movements", "sku,change,reason\nA," + change + ",SOLD").is(200);
        admin.get("/api/inventory").has("/0/quantity", 7);
    }

    @Test
    void aRemarkThatChangesTheMeaningIsNotDropped() {
        admin.upload("items", "name;supplier;price;Bestand (min);Qty (on order)\nBolt;L1;2;5;80")
                .has("/ignoredColumns", "[\"Qty (on order)\"]");
        assertThat(admin.get("/api/inventory").rows("quantity", "minimumQuantity"))
                .containsExactly("0 5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            42      | "A-"0000  | A-0042
            1234567 | 000\\-000 | 1234-567
            1.1     | 0.00      | 1.10
            1001    | #,##0.00  | 1001
            """)
    void aCodeStoredAsANumberIsReadAsTheSheetShowsIt(BigDecimal number, String format, String sku) {
        admin.upload("items", Workbooks.of(book -> {
                    Worksheet sheet = book.newWorksheet("A");
                    Workbooks.row(sheet, 0, "sku", "name", "supplier", "price");
                    Workbooks.row(sheet, 1, number, "Bolt", "L1", 2);
                    sheet.style(1, 0).format(format).set();
                }))
                .is(200);
        admin.get("/api/inventory").has("/0/sku", sku);
    }

    @Test
    void aDateStoredAsIsoTextInAWorkbookIsADate() {
        admin.upload("items", HEAD + "A,Bolt,L1,2").is(200);
        byte[] file = Workbooks.of(book -> {
            Worksheet sheet = book.newWorksheet("A");
            Workbooks.row(sheet, 0, "date", "sku", "change", "reason");
            Workbooks.row(sheet, 1, 77, "A", 1, "PURCHASE");
        });
        admin.upload(
                        "movements",
                        Workbooks.edited(file, xml -> xml.replace("t=\"n\"><v>77", "t=\"d\"><v>2026-04-03T14:30:00")))
                .is(200);
        admin.get("/api/stock-history").has("/0/timestamp", "2026-04-03T14:30:00.000Z");
    }

    private static Arguments refused(String file, String cause) {
        return Arguments.of(file.getBytes(UTF_8), cause);
    }
}
