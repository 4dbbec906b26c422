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
                        "]C1010" + GTIN + "1731050110L-1\u001d21S1\u001d3012",
                        "id",
                        "lot",
                        "expiresOn",
                        "serial",
                        "quantity"))
                .containsExactly(item + " L-1 2031-05-01 S1 12");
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

    @Test
    void aMeasureIsTheQuantityOfAnItemInThatUnitOnly() {
        change("", "barcode", GTIN).is(200);
        String pounds = "(01)0" + GTIN + "(3202)001250";
        String metres = "(01)0" + GTIN + "(3111)000505";

        change("", "unit", "lbs").is(200);
        assertThat(scan(pounds, "quantity", "weighed")).containsExactly("12.5 true");
        assertThat(answer(metres).json().at("/matches/0").has("quantity")).isFalse();
        change("", "unit", "Meter").is(200);
        assertThat(scan(metres, "quantity")).containsExactly("50.5");
        change("", "unit", "cm").is(200);
        assertThat(scan(metres, "quantity")).containsExactly("5050");
    }

    @Test
    void aGs1CodeWithoutAnItemAnswersItsElements() {
        for (String code : List.of("(17)310131(10)ABC123", "]C11731013110ABC123", "10ABC123\u001d17310131")) {
            answer(code).has("/matches", "[]").has("/elements/lot", "ABC123").has("/elements/expiresOn", "2031-01-31");
        }
        answer("1731013110ABC123").has("/guessedElements/lot", "ABC123");
        assertThat(answer("10ABC123").json().propertyNames()).containsExactly("matches");
    }

    @Test
    void aFaultyGs1CodeMatchesNothingAndSaysWhy() {
        change("", "barcode", GTIN).is(200);
        Reply tooLong = answer("010" + GTIN + "10" + "A".repeat(21)).has("/matches", "[]");

        assertThat(tooLong.text("/problem")).contains("(10)", "21 characters", "allows 20");
        assertThat(admin.get("/api/scan?lang=de&code=(01)0" + GTIN + "(10)A%23")
                        .has("/matches", "[]")
                        .text("/problem"))
                .contains("Zeichen '#'");
        change("", "sku", "(10) pack ä").is(200);
        assertThat(answer("(10) pack ä").has("/matches/0/id", item).json().has("problem"))
                .isFalse();
    }

    @Test
    void aDeletedShelfIsNamedByItsPath() {
        String shelf = admin.post("/api/locations", "{'name':'Old shelf'}").id();
        admin.delete("/api/locations/" + shelf).is(204);

        assertThat(answer("SSPL" + shelf.substring(4)).text("/problem")).contains("'Old shelf'", "deleted");
        admin.book(movement(1, "PURCHASE", "'locationId':'" + shelf + "'"))
                .fails(404, "error.not.found.location")
                .says("Old shelf");
        assertThat(admin.get("/api/locations?withDeleted=true").rows("path"))
                .containsExactly("Main stock", "Old shelf");
    }

    @Test
    void anOpenReservationIsFoundByItsReference() {
        buy(3, 1);
        String id = admin.post(
                        "/api/reservations",
                        "{'reference':'SO-7','lines':[{'itemId':'%s','quantity':1}]}".formatted(item))
                .id();

        assertThat(scan("so-7", "kind", "id")).containsExactly("RESERVATION " + id);
        admin.delete("/api/reservations/" + id).is(204);
        assertThat(scan("SO-7", "id")).isEmpty();
    }

    private Reply answer(String code) {
        return admin.get("/api/scan?code=" + URLEncoder.encode(code, UTF_8).replace("+", "%20"))
                .is(200);
    }

    private List<String> scan(String code, String... fields) {
        return answer(code)
                .json()
                .get("matches")
                .valueStream()
                .map(match -> Reply.values(match, fields))
                .toList();
    }
}
