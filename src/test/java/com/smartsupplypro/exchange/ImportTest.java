package com.smartsupplypro.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ImportTest extends IntegrationTest {
    private static final String ITEMS =
            "sku,name,supplier,quantity,price,category\nA,Bolt,S1,10,2,Metal\n,Nut,Acme,0,1,\n";

    @BeforeEach
    void addSupplier() {
        admin.upload("suppliers", "supplierID,companyName,country,fax\nS1,Acme,UK,NULL")
                .has("/columns/supplierID", "code")
                .has("/ignoredColumns", "[\"fax\"]");
    }

    @Test
    void everyFaultIsNamedByItsLineAndNothingIsStored() {
        String file = """
                sku,name,supplier,quantity,price,barcode,notes
                A,Sound,S1,1,2.00,,"two
                lines"

                B,Half,S1,1.5005,0,,
                C,Rounded,S1,1,2,4.00638E+12,
                a,Again,S1,1,2,,
                E,Stranger,S9,1,2,,
                F,sound,S1,1,2,,
                """;

        admin.upload("items", file)
                .fails(400, "error.validation")
                .has("/faultCount", 6)
                .blames(
                        "rows[5].price",
                        "rows[5].quantity",
                        "rows[6].barcode",
                        "rows[7].sku",
                        "rows[8].supplier",
                        "rows[9].name");
        admin.upload("items?lang=de", file).has("/fieldErrors/rows[5].price", "Preis muss größer als 0 sein");
        admin.get("/api/inventory/count").has("", 0);
    }

    @Test
    void theFirstHundredFaultsAreListedAndAllAreCounted() {
        Reply reply = admin.upload(
                "suppliers",
                "name,email\n"
                        + IntStream.range(0, 2500)
                                .mapToObj(i -> "S" + i + ",nope\n")
                                .collect(Collectors.joining()));

        assertThat(reply.has("/faultCount", 2500).faultyFields())
                .hasSize(100)
                .startsWith("rows[2].email")
                .endsWith("rows[101].email");
    }

    @Test
    void importingAgainChangesNothingEvenAfterSales() {
        assertThat(counts(admin.upload("items?dryRun=true", ITEMS))).isEqualTo("2 0 0 0");
        assertThat(counts(admin.upload("items", ITEMS))).isEqualTo("2 0 0 0");
        admin.book("{'sku':'A','change':-3,'reason':'SOLD'}").is(201);
        String before = storedRows();

        assertThat(counts(admin.upload("items", ITEMS))).isEqualTo("0 0 2 1");
        assertThat(storedRows()).isEqualTo(before);
        assertThat(counts(admin.upload("items?counts=true", ITEMS))).isEqualTo("0 1 1 0");
        assertThat(admin.get("/api/stock-history").rows("reason", "change")).startsWith("STOCK_COUNT 3");
    }

    @Test
    void rowsMatchByCodeAndByNameOnlyWhereThereIsNone() {
        admin.upload("items", ITEMS).is(200);

        assertThat(counts(admin.upload("items", "sku,name,category\na,Hex bolt,\nN,nut,Small")))
                .isEqualTo("0 2 0 0");
        assertThat(counts(admin.upload("items", "sku;Preis\nN;1,50"))).isEqualTo("0 1 0 0");
        assertThat(admin.get("/api/inventory").rows("sku", "name", "price", "category"))
                .containsExactly("a Hex bolt 2.00 null", "N nut 1.50 Small");
        admin.upload("items", "sku,name,supplier,price\nOTHER,Nut,S1,1").is(400).blames("rows[2].name");
    }

    @Test
    void aTextThatFitsTwoSuppliersIsRefused() {
        admin.supplier("S1");

        assertThat(admin.upload("items", ITEMS).text("/fieldErrors/rows[2].supplier"))
                .contains("more than one supplier");
        admin.upload("items", "name,supplier code,price\nBolt,S1,1").is(200);
    }

    @Test
    void movementsAreBookedInDateOrderAndOnlyOnce() {
        admin.upload("items", ITEMS.replace(",10,", ",0,")).is(200);
        String file =
                "date,sku,change,reason,unitCost\n2026-03-16,A,-10,SOLD,\n2026-03-02,A,8,PURCHASE,10\n2026-03-16,A,2,PURCHASE,6\n2026-03-09,A,4,PURCHASE,16\n";

        admin.upload("movements", file.replace("-10", "-13")).is(400).blames("rows[2].change");
        admin.upload("movements", file.replace(",8,", ",eight,")).blames("rows[3].change");
        admin.upload("movements", file).has("/created", 4);
        admin.get("/api/analytics/financial/summary?from=2026-03-01&to=2026-03-31")
                .has("/cogsCost", "120.00")
                .has("/endingValue", "36.00");

        admin.upload("movements", "item,qty,type\nNut,1,receipt").is(200);
        admin.upload("movements", "item;qty;type\r\nNut;1;receipt").fails(409, "import.file.repeated");
        admin.upload("movements?force=true", "item,qty,type\nNut,1,receipt").has("/created", 1);
        admin.checkLedger();
    }

    @Test
    void progressLinesEndWithTheResultOrTheEnvelope() {
        Api streaming = admin.with("Accept", "application/x-ndjson");

        assertThat(streaming.upload("items", ITEMS.replace("S1", "S9")).body().lines())
                .first()
                .isEqualTo("{\"done\":0,\"total\":2}");
        assertThat(streaming.upload("items", ITEMS.replace("S1", "S9")).body().lines())
                .last()
                .asString()
                .startsWith("{\"error\":\"bad_request\"");
        assertThat(streaming.upload("items", ITEMS).body().lines())
                .contains("{\"done\":2,\"total\":2}")
                .last()
                .asString()
                .startsWith("{\"rows\":2,\"created\":2");
    }

    @Test
    void theDocumentedExamplesImport() throws IOException {
        for (String kind : List.of("suppliers", "items", "movements", "offers", "counts")) {
            Path file = Path.of("docs/examples", kind + ".csv");
            admin.upload(kind, Files.readAllBytes(file))
                    .has("/created", Files.readAllLines(file).size() - 1);
        }
    }

    private static String counts(Reply result) {
        return result.is(200).values("created", "updated", "unchanged", "quantitiesIgnored");
    }

    @Test
    void aMovementWithOnlyADateKeepsItsPlaceInItsDay() {
        admin.item("Rivet", admin.supplier("Nord"), "2", 0);
        admin.upload(
                        "movements",
                        "date,item,change,reason\n2026-04-03 09:00,Rivet,5,PURCHASE\n2026-04-03,Rivet,-2,SOLD\n")
                .is(200);
        assertThat(admin.get("/api/stock-history").rows("change", "timestamp"))
                .containsExactly("-2 2026-04-03T09:00:00.000Z", "5 2026-04-03T09:00:00.000Z");
    }

    @Test
    void aPriceListNamesTheRowWhoseKeyIsUnknown() {
        admin.supplier("Nord");
        admin.upload("items", "sku,name,supplier,price\nR-1,Rivet,Nord,2").is(200);
        admin.upload("items", "sku,price\nR-1,3\nR-l,4").is(400).blames("rows[3].sku");
    }
}
