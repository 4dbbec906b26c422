package com.smartsupplypro.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import com.smartsupplypro.support.Workbooks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

class RoundTripTest extends IntegrationTest {
    private static final List<String> PIECES = List.of(
            "007",
            "=1+1",
            "'",
            "'=",
            "\"",
            "NULL",
            "-",
            "+49",
            "@",
            ",",
            ";",
            "|",
            "4.00638E+12",
            "1,234",
            "Mar 1",
            "a",
            "Ö",
            "漢字",
            "عربى",
            "😀",
            "a\u00a0b",
            "_x000D_",
            "=\"x\"",
            "#N/A",
            "sep=;",
            "<&>");
    private static final String[] SUPPLIER = {
        "name", "code", "contactName", "phone", "address", "country", "leadTimeDays", "notes"
    };
    private static final String[] ITEM = {
        "name",
        "sku",
        "supplierName",
        "price",
        "quantity",
        "minimumQuantity",
        "barcode",
        "category",
        "notes",
        "unit",
        "pricePer",
        "sellingPrice",
        "active"
    };

    private final Random random = new Random(11);

    @ParameterizedTest
    @ValueSource(strings = {"format=csv", "format=csv&lang=de", "format=xlsx"})
    void anyRecordSurvivesExportAndImport(String form) {
        fillStore();
        List<String> suppliers = admin.get("/api/suppliers").rows(SUPPLIER);
        List<String> items = admin.get("/api/inventory").rows(ITEM);
        byte[] supplierFile =
                admin.get("/api/exports/suppliers?" + form).is(200).bytes();
        byte[] itemFile = admin.get("/api/exports/items?" + form).is(200).bytes();

        admin.upload("suppliers", supplierFile).has("/unchanged", suppliers.size());
        admin.upload("items", itemFile).has("/unchanged", items.size());
        emptyStore();
        admin.upload("suppliers", supplierFile).is(200);
        admin.upload("items", itemFile).is(200);

        assertThat(admin.get("/api/suppliers").rows(SUPPLIER))
                .hasSizeGreaterThan(30)
                .containsExactlyInAnyOrderElementsOf(suppliers);
        assertThat(admin.get("/api/inventory").rows(ITEM))
                .hasSizeGreaterThan(30)
                .containsExactlyInAnyOrderElementsOf(items);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void aDamagedFileIsImportedWholeOrNotAtAll(String format) {
        String supplier = admin.supplier("Acme");
        IntStream.range(0, 5).forEach(i -> admin.item("Item \"" + i, supplier, "1.25", i));
        byte[] sound = admin.get("/api/exports/items?format=" + format).bytes();
        Set<Integer> statuses = new HashSet<>();
        for (int round = 0; round < 120; round++) {
            emptyStore();
            admin.supplier("Acme");
            byte[] file = format.equals("xlsx") && round % 2 == 0
                    ? Workbooks.edited(sound, xml -> new String(damaged(xml.getBytes(UTF_8)), UTF_8))
                    : damaged(sound);

            Reply reply = admin.upload("items", file);
            statuses.add(reply.status());
            admin.get("/api/inventory/count")
                    .has(
                            "",
                            reply.status() == 200
                                    ? reply.text("/rows")
                                    : reply.isEnvelope().is(400).status() - 400);
        }
        assertThat(statuses).containsExactlyInAnyOrder(200, 400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "ods"})
    @Tag("once")
    void aDamagedWorkbookOfAnotherFormatIsReadOrRefused(String format) throws IOException {
        admin.item("0042", admin.supplier("Acme"), "1", 0);
        byte[] sound = ListsTest.resource("stock-book." + format);
        Set<Integer> statuses = new HashSet<>();
        for (int round = 0; round < 150; round++) {
            byte[] file = format.equals("ods") && round % 4 > 0
                    ? Workbooks.edited(sound, "content.xml", xml -> new String(damaged(xml.getBytes(UTF_8)), UTF_8))
                    : damaged(sound);
            statuses.add(admin.upload("movements?dryRun=true", file).status());
        }
        assertThat(statuses).contains(200, 400).isSubsetOf(200, 400, 413);
    }

    @Test
    void exportsSuitTheirSpreadsheet() throws IOException {
        String item = admin.item("=1+1", admin.supplier("007"), "1234.5", 3);
        admin.item("Other", admin.supplier("Other"), "1", 1);

        assertThat(admin.get("/api/exports/items?name=1%2B1&lang=de").body())
                .startsWith("\uFEFFsku;name;")
                .contains(";unit;decimals;")
                .endsWith(
                        "\r\n'=1+1;'=1+1;'007;1234,50;3;0;;;;;3703,50;1234,5000;;0;1;;AVERAGE;true;NONE;;;BOUGHT\r\n");
        assertThat(admin.get("/api/exports/valuation").body().lines())
                .hasSize(3)
                .contains(item + ",'=1+1,'=1+1,3,3703.50,");
        Reply workbook = admin.get("/api/exports/movements?format=xlsx&itemId=" + item);
        assertThat(workbook.header("Content-Disposition")).matches("attachment; filename=\"movements-.*\\.xlsx\"");
        try (ReadableWorkbook read = new ReadableWorkbook(new ByteArrayInputStream(workbook.bytes()))) {
            var rows = read.getFirstSheet().read();
            assertThat(rows).hasSize(2);
            assertThat(rows.get(1).getCell(1).asDate().toLocalDate()).isEqualTo(calendar.today());
            assertThat(rows.get(1).getCell(4).asString()).isEqualTo("=1+1");
            assertThat(rows.get(1).getCell(8).asNumber()).isEqualByComparingTo("3703.5");
        }
    }

    // Some of these are duplicates, and are refused.
    private void fillStore() {
        String supplier = admin.supplier("NULL");
        for (int i = 0; i < 80; i++) {
            Reply created = admin.post(
                    "/api/suppliers",
                    Map.of(
                            "name",
                            text(""),
                            "code",
                            i % 3 == 0 ? "" : text(""),
                            "contactName",
                            text(""),
                            "phone",
                            text(""),
                            "address",
                            text("\r\n"),
                            "country",
                            "NA",
                            "leadTimeDays",
                            i,
                            "notes",
                            text("\t\n")));
            supplier = created.status() == 201 ? created.id() : supplier;
            Reply item = admin.post(
                    "/api/inventory",
                    Map.of(
                            "name",
                            text(""),
                            "sku",
                            i % 3 == 0 ? "" : text(""),
                            "supplierId",
                            supplier,
                            "price",
                            BigDecimal.valueOf(1 + random.nextInt(999_999_999), 2),
                            "quantity",
                            random.nextInt(2000),
                            "barcode",
                            i == 0 ? "036000291452" : "",
                            "category",
                            text(" "),
                            "notes",
                            text("\n")));
            if (item.status() == 201) {
                ObjectNode more = (ObjectNode) item.json();
                admin.put(
                                "/api/inventory/" + item.id(),
                                more.put("unit", PIECES.get(i % PIECES.size()))
                                        .put("pricePer", i % 2 == 0 ? 100 : 1)
                                        .put("sellingPrice", i)
                                        .put("active", i % 5 > 0))
                        .is(200);
            }
        }
    }

    private String text(String between) {
        return random.ints(1 + random.nextInt(3), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining(between));
    }

    private byte[] damaged(byte[] sound) {
        byte[] file = random.nextInt(8) == 0 ? Arrays.copyOf(sound, 1 + random.nextInt(sound.length)) : sound.clone();
        String likely = "\",;\n\0 9-.<A";
        file[random.nextInt(file.length)] =
                (byte) (random.nextBoolean() ? random.nextInt() : likely.charAt(random.nextInt(likely.length())));
        return file;
    }
}
