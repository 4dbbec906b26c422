package com.smartsupplypro.scanning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.ledger.BooksTest;
import com.smartsupplypro.support.Reply;
import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class ScanTest extends BooksTest {
    private static final String GTIN = "4006381333931";

    @Test
    void everyKindOfCodeFindsItsRecord() {
        change("", "barcode", GTIN).is(200);
        change("", "tracking", "LOT").is(200);
        buy(3, 1, "'lot':'Ä-7','expiresOn':'2031-05-01'");
        admin.post(
                        "/api/offers",
                        "{'itemId':'%s','supplierId':'%s','unitCost':1,'supplierSku':'ac/77'}"
                                .formatted(item, supplier))
                .is(201);
        admin.post("/api/locations", "{'name':'Shelf','code':'R-1'}").is(201);
        String number = admin.post(
                        "/api/purchase-orders",
                        "{'supplierId':'%s','lines':[{'itemId':'%s','quantity':1}]}".formatted(supplier, item))
                .text("/number");

        for (String code : List.of("bolt", GTIN, "0" + GTIN, "]E0" + GTIN, "AC/77", "Bolt\r\n")) {
            assertThat(scan(code, "kind", "id", "name")).as(code).containsExactly("ITEM " + item + " Bolt");
        }
        assertThat(scan("r-1", "kind", "name")).containsExactly("LOCATION Shelf");
        assertThat(scan("ä-7", "kind", "itemId", "lot", "expiresOn"))
                .containsExactly("LOT " + item + " Ä-7 2031-05-01");
        assertThat(scan(number.toLowerCase(Locale.ROOT), "kind", "name")).containsExactly("ORDER " + number);
    }

    @Test
    void aGs1CodeMatchesItsItemWithWhatElseItSays() {
        change("", "barcode", GTIN).is(200);
        String weighed = "]d2010" + GTIN + "310300125030" + "4";

        assertThat(scan(
                        "]C1010" + GTIN + "1731050110L 1\u001d21S1\u001d3012",
                        "id",
                        "lot",
                        "expiresOn",
                        "serial",
                        "quantity"))
                .containsExactly(item + " L 1 2031-05-01 S1 12");
        assertThat(scan(weighed, "quantity")).containsExactly("4");
        change("", "unit", "g").is(200);
        assertThat(scan(weighed, "quantity", "weighed")).containsExactly("1250 true");
        change("", "unit", "kg").is(200);
        assertThat(scan(weighed, "quantity")).containsExactly("1.25");
    }

    @Test
    void aCodeOfSeveralRecordsGivesAllAndOneOfNoneAnEmptyList() {
        admin.post("/api/locations", "{'name':'Shelf','code':'BOLT'}").is(201);
        assertThat(scan("Bolt", "kind")).containsExactly("ITEM", "LOCATION");

        admin.delete("/api/inventory/" + item).is(204);
        for (String code :
                List.of("SSPI" + item.substring(4), "Bol", "%", "a\0b", "]C1", "\u001d", "SSPL99999999999999999999")) {
            assertThat(scan(code, "id")).as(code).isEmpty();
        }
        admin.get("/api/scan?code=(01)0" + GTIN + "(10)A").has("/matches", "[]").has("/barcode", GTIN);
        admin.get("/api/scan").is(400).isEnvelope();
        admin.get("/api/scan?code=" + "1".repeat(2001)).is(400).blames("code");
    }

    private List<String> scan(String code, String... fields) {
        return admin.get("/api/scan?code=" + URLEncoder.encode(code, UTF_8).replace("+", "%20"))
                .is(200)
                .json()
                .get("matches")
                .valueStream()
                .map(match -> Reply.values(match, fields))
                .toList();
    }
}
