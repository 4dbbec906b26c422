package com.smartsupplypro.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportPlacesTest extends ListsTest {
    private static final String LOTS = "sku,name,supplier,cost,warehouse,bin,batch,best before,qty"
            + " | T,Tea,Acme,2,Hall,A,L1,05/2031,30 | T,Tea,Acme,3,Hall,B,L2,2032-01-31,10 | T,Tea,Acme,,Hall,B,,,4";

    @Test
    void aStoreWithOnePlaceGetsNoMoreByAccident() {
        Reply result = send("items", LOTS).has("/ignoredColumns", "[\"warehouse\",\"bin\",\"batch\",\"best before\"]");

        assertThat(counts(result)).isEqualTo("3 1 0 0 0");
        assertThat(notices(result)).hasSize(4).allMatch(notice -> notice.startsWith("place.ignored"));
        assertThat(items("quantity", "stockValue", "tracking")).containsExactly("44 98.00 NONE");
        send("counts", "sku,bin,counted | T,A,30 | T,B,12").has("/quantityChange", -2);
        admin.get("/api/stock/usage").has("/locations", false).has("/lots", false);
    }

    @Test
    void anItemOnSeveralRowsHasStockInEachPlace() {
        send("items?createLocations=true", LOTS).has("/locationsCreated", 3);

        assertThat(stock())
                .containsExactly(
                        "C-2 Main stock null 10", "Tea Hall / A L1 30", "Tea Hall / B L2 10", "Tea Hall / B null 4");
        assertThat(admin.get("/api/lots").rows("lot", "expiresOn"))
                .containsExactlyInAnyOrder("L1 2031-05-31", "L2 2032-01-31");
        assertThat(items("stockValue", "tracking")).containsExactly("98.00 LOT");
        assertThat(counts(send("items?counts=true", LOTS))).isEqualTo("3 0 0 1 0");
        assertThat(counts(send("items?counts=true", LOTS.replace(",30", ",28").replace(",4", ",1"))))
                .isEqualTo("3 0 1 0 0");
        assertThat(stock()).contains("Tea Hall / A L1 28", "Tea Hall / B L2 10", "Tea Hall / B null 1");
        admin.checkLedger();
    }

    @Test
    void anItemWithAFaultyRowIsSkippedWhole() {
        String file = LOTS.replace("L2", "L1") + " | U,Urn,Acme,1,Attic,,,,1";
        refused("items?createLocations=true", file, "skipFaulty=true").blames("rows[3].expiresOn");

        assertThat(counts(send("items?createLocations=true&skipFaulty=true", file)))
                .isEqualTo("4 1 0 0 3");
        assertThat(admin.get("/api/locations").rows("path")).containsExactly("Attic", "Main stock");
        assertThat(items("name", "homeLocationId"))
                .containsExactly("Urn " + admin.get("/api/locations").text("/0/id"));
        admin.checkLedger();
    }

    @Test
    void locationsAreNamedByCodeOrPath() {
        assertThat(counts(send("locations", "path,code | Hall > A,HA | Hall,H | Yard/A,")))
                .isEqualTo("3 3 0 0 0");
        String head = "sku,change,reason,location | C-2,1,PURCHASE,";
        refused("movements", head + "Loft", "createLocations=true").blames("rows[2].location");
        refused("movements", head + "A").blames("rows[2].location");
        Stream.of("ha", "Yard/A", "H > A")
                .forEach(location ->
                        send("movements?force=true", head + location).is(200));
        assertThat(counts(send("locations", "code,name | H,Barn"))).isEqualTo("1 0 1 0 0");

        assertThat(stock()).containsExactly("C-2 Barn / A null 2", "C-2 Main stock null 10", "C-2 Yard / A null 1");
    }

    @Test
    void serialNumbersAreReceivedSoldAndCounted() {
        send(
                        "items?createLocations=true",
                        "sku,name,supplier,price,serial number | D,Drill,Acme,50,S1 | D,Drill,Acme,50,\"S2; S3\"")
                .is(200);
        send("movements", "sku,qty,reason,lot/serial number | D,1,purchase,S4 | D,1,sale,S1")
                .is(200);
        assertThat(counts(send("counts", "sku,serial | D,S2 | D,S4"))).isEqualTo("2 1 0 0 0");

        assertThat(stock()).containsExactly("C-2 Main stock null 10", "Drill Main stock S2 1", "Drill Main stock S4 1");
        admin.checkLedger();
    }

    @Test
    void aCountSheetBooksDifferencesAndLeavesBlanksAlone() {
        admin.item("B", acme, "1", 5);
        admin.item("D", acme, "1", 5);
        refused("counts", "sku,Soll,Ist | C-2,9,7").blames("rows[2].expected");
        refused("counts", "sku,counted | C-2,7 | c-2,8 | B,-1 | X,1", "negativeStock=zero")
                .blames("rows[3].sku", "rows[4].counted", "rows[5].sku");
        refused("counts", "sku,counted,date | B,4,2026-01-02", "revalue=true");

        Reply result = send("counts", "sku,Soll,Ist | C-2,10,7 | B,5, | D,5,5");
        assertThat(counts(result)).isEqualTo("2 1 0 1 0");
        assertThat(notices(result)).containsExactly("not.counted [3]");
        send("counts?revalue=true", "sku,counted,date | C-2,9,2026-01-06").has("/quantityChange", 0);
        assertThat(stock()).containsExactly("B Main stock null 5", "C-2 Main stock null 7", "D Main stock null 5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"format=csv", "format=csv&lang=de", "format=xlsx"})
    void everyExportOfRecordsImportsAgainUnchangedAndFillsAnEmptyStore(String form) {
        send("locations", "name,parent,code | Hall,,007 | =1/2,Hall,'#N/A").is(200);
        send("items?createLocations=true", LOTS + " | V,Oil,Acme,0.00125,Hall / =1/2,,,,1.125 l")
                .is(200);
        send("items", "sku,service level,selling price,discontinued | T,97.5%,4.90,no | V,,,yes")
                .is(200);
        send(
                        "offers",
                        "sku,supplier,cost,currency,pack size,breaks,preferred,supplier sku | V,Acme,0.001234,USD,0.125,1.5=0.001 10=0.0009,yes,0815 | T,Acme,1.234,,,,,")
                .is(200);
        List<String> kinds = List.of("suppliers", "locations", "items", "offers", "stock");
        Function<String, byte[]> export =
                kind -> admin.get("/api/exports/" + kind + "?" + form).is(200).bytes();
        List<byte[]> files = kinds.stream().map(export).toList();
        Supplier<List<Object>> state = () -> List.of(
                admin.get("/api/locations").rows("path", "code"),
                admin.get("/api/inventory")
                        .rows(
                                "name",
                                "quantity",
                                "price",
                                "pricePer",
                                "unit",
                                "decimals",
                                "tracking",
                                "serviceLevel",
                                "sellingPrice",
                                "active"),
                admin.get("/api/offers")
                        .rows("sku", "unitCost", "currency", "packSize", "breaks", "preferred", "supplierSku"));
        List<Object> before = state.get();

        for (int i = 0; i < kinds.size(); i++) {
            Reply again = admin.upload(kinds.get(i).replace("stock", "counts"), files.get(i))
                    .is(200);
            again.has("/unchanged", again.text("/rows"));
        }
        emptyStore();
        IntStream.range(0, 4)
                .forEach(i -> admin.upload(kinds.get(i), files.get(i)).is(200));
        assertThat(state.get()).isEqualTo(before);
        admin.checkLedger();
    }

    @Test
    void ordersSuggestionsAndTheSummaryAreExported() {
        admin.post(
                        "/api/purchase-orders",
                        "{'supplierId':'%s','notes':'=A1','lines':[{'itemId':'%s','quantity':3}]}"
                                .formatted(acme, clamp))
                .is(201);
        send("items", "sku,minimum | C-2,20").is(200);

        assertThat(admin.get("/api/exports/orders?open=true").body().lines())
                .hasSize(2)
                .last()
                .asString()
                .contains(",DRAFT,Acme,")
                .endsWith(",C-2,C-2,,3,,8.00,24.00,0,0,3,'=A1");
        assertThat(admin.get("/api/exports/orders?open=false").body().lines()).hasSize(1);
        assertThat(admin.get("/api/exports/reorder-suggestions").body().lines())
                .last()
                .asString()
                .endsWith(",7,,8.00,EUR,56.00");
        assertThat(admin.get("/api/exports/financial-summary?from=2026-01-01&to=2026-01-31")
                        .body()
                        .lines())
                .last()
                .asString()
                .contains(",2026-01-01,2026-01-31,0,0.00,10,80.00,");
        admin.get("/api/exports/financial-summary").is(400);
        assertThat(admin.get("/api/exports/stock?asOf=2026-01-04").body().lines())
                .hasSize(1);
    }
}
