package com.smartsupplypro.stock.places;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StockWarningsTest extends PlacesTest {
    private Reply warily(String... movements) {
        return admin.post(
                "/api/stock-movements?warn=true&revalue=true", "{'movements':[" + String.join(",", movements) + "]}");
    }

    private Reply correctWarily(String entry, String fields) {
        return admin.post(
                "/api/revaluations?warn=true",
                "{'note':'n','corrections':[{'entryId':'" + entry + "'," + fields + "}]}");
    }

    private String ago(int days) {
        return "'occurredAt':'" + calendar.today().minusDays(days) + "'";
    }

    @Test
    void aCostIsUnusualFromFiveTimesOrAFifthOfTheLatestReceiptElseOfThePrice() {
        warily(movement(4, "PURCHASE", "'unitCost':15"))
                .warns("cost.unusual movements[0].unitCost")
                .says("15.00", "3.00", "60.00");
        warily(movement(4, "PURCHASE", "'unitCost':0.6")).warns("cost.unusual movements[0].unitCost");
        warily(movement(4, "PURCHASE", "'unitCost':14.99")).is(201);
        warily(movement(4, "PURCHASE", "'unitCost':40")).is(201);
        admin.patch("/api/inventory/" + item + "/quantity?delta=1&reason=PURCHASE&unitCost=8&warn=true")
                .warns("cost.unusual unitCost");
    }

    @Test
    void freeOrUndoneReceiptsSetNoMeasure() {
        buy(1, 4);
        buy(1, 0);
        reverse(buy(1, 400)).is(201);
        warily(movement(1, "PURCHASE", "'unitCost':4")).is(201);
    }

    @Test
    void thePriceUnitOrThePackExplainsTheFactor() {
        item = create("Screw", "'price':4.5,'pricePer':100").id();
        warily(movement(500, "PURCHASE", "'unitCost':4.8"))
                .says("2400.00", "480.00 EUR per 100 (4.80 a unit)", "the cost of 100 units");
        warily(movement(500, "PURCHASE", "'unitCost':0.00045")).says("had been given for 100");
        admin.post(
                        "/api/offers?warn=true",
                        "{'itemId':'%s','supplierId':'%s','unitCost':0.04,'packSize':25,'packName':'bag'}"
                                .formatted(item, supplier))
                .is(201);
        warily(movement(500, "PURCHASE", "'unitCost':1.1")).says("25 units (bag)");
    }

    @Test
    void aNewPriceIsComparedToo() {
        admin.patch("/api/inventory/" + item + "/price?price=300&warn=true").warns("cost.unusual price");
        change("?warn=true", "pricePer", 100).warns("cost.unusual price");
        admin.post("/api/offers?warn=true", "{'itemId':'%s','supplierId':'%s','unitCost':75}".formatted(item, supplier))
                .warns("cost.unusual unitCost");
        change("?warn=true", "price", 3.5).is(200);
    }

    @Test
    void correctingTheMistakeItselfIsNoMistake() {
        String entry = buy(5, 300);
        correctWarily(entry, "'unitCost':3").is(201);
        correctWarily(entry, "'unitCost':30").warns("cost.unusual corrections[0].unitCost");
    }

    @Test
    void aQuantityIsUnusualOnlyAgainstTenOfItsDirection() {
        buy(9000, 3);
        IntStream.range(0, 9).forEach(sale -> sell(2));
        admin.post("/api/stock-movements?warn=true&dryRun=true", "{'movements':[" + movement(-200, "SOLD") + "]}")
                .is(200);
        String sale = sell(3);
        warily(movement(-200, "SOLD"))
                .warns("quantity.unusual movements[0].change")
                .says("about 2", "at most 3");
        admin.patch("/api/inventory/" + item + "/quantity?delta=-200&reason=LOST&warn=true")
                .warns("quantity.unusual delta");
        change("?warn=true", "quantity", 5).warns("quantity.unusual quantity");
        admin.post("/api/stock-counts?warn=true", "{'counts':[{'sku':'Bolt','counted':897}]}")
                .warns("quantity.unusual counts[0].counted");
        correctWarily(sale, "'change':-300").warns("quantity.unusual corrections[0].change");
        warily(movement(-40, "SOLD"), movement(5000, "PURCHASE")).is(201);
    }

    @Test
    void aDayOverAYearBackIsUnusual() {
        warily(movement(1, "PURCHASE", ago(367)))
                .warns("date.unusual movements[0].occurredAt")
                .says(calendar.today().minusDays(367).toString());
        admin.post("/api/stock-counts?warn=true", "{'counts':[{'sku':'Bolt','counted':1,'countedAt':'2016-01-01'}]}")
                .warns("date.unusual counts[0].countedAt");
        String entry = warily(movement(1, "PURCHASE", ago(364))).is(201).text("/0/id");
        correctWarily(entry, ago(400)).warns("date.unusual corrections[0].occurredAt");
    }

    @Test
    void anExpiredLotIsNotSoldNorAnUnfitOneReceivedUnasked() {
        track("LOT");
        warily(movement(5, "PURCHASE", lot("Old"), expiresIn(-1)))
                .warns("lot.unfit movements[0].lot")
                .says("Old", "expired");
        buy(5, 3, lot("Old"), expiresIn(-1));
        warily(movement(5, "PURCHASE", lot("New"), expiresIn(0))).is(201);
        warily(movement(-1, "CONSUMED", lot("Old"))).warns("lot.unfit movements[0].lot");
        warily(movement(-1, "SOLD", lot("New")), movement(-1, "EXPIRED", lot("Old")))
                .is(201);
        setLot("New", "'blocked':true").is(200);
        warily(movement(1, "PURCHASE", lot("New")))
                .warns("lot.unfit movements[0].lot")
                .says("blocked");
        warily(movement(1, "RETURNED_BY_CUSTOMER", lot("New"))).is(201);
    }

    @Test
    void aLaterCountThatTakesUpAChangeIsNamed() {
        String receipt = buy(10, 3, ago(9));
        countOf(10, "'countedAt':'" + calendar.today().minusDays(5) + "'").is(201);
        sell(1, ago(2));
        warily(movement(4, "PURCHASE", ago(7)))
                .warns("count.absorbs movements[0].occurredAt")
                .says("counted as 10 on " + calendar.today().minusDays(5));
        correctWarily(receipt, "'change':12").warns("count.absorbs corrections[0]");
        correctWarily(receipt, "'unitCost':4").is(201);
        warily(movement(4, "PURCHASE", ago(3))).is(201);
        assertThat(admin.get("/api/inventory/" + item + "/agreeing-counts").rows("counted", "createdBy"))
                .containsExactly("10 " + ADMIN);
    }

    @Test
    void aPlainSaleWithTheReferenceOfAReservationLeavesItOpen() {
        buy(10, 3);
        reserve(3).is(201);
        warily(movement(-3, "SOLD", "'reference':'order 7'"))
                .warns("reservation.open movements[0].reference")
                .says("Order 7");
        warily(movement(-3, "SOLD", "'reference':'Order 8'")).is(201);
    }

    @Test
    void aFulfilmentMayTakeWhatAnEarlierReservationWaitsFor() {
        buy(10, 3);
        String first = reserve(6).id();
        String second = reserve(4).id();
        admin.post("/api/reservations/" + second + "/fulfil?warn=true&dryRun=true")
                .is(200);
        book(-3, "LOST");
        admin.post("/api/reservations/" + second + "/fulfil?warn=true")
                .warns("reservation.open lines")
                .says("short by 3");
        admin.post("/api/reservations/" + first + "/fulfil?warn=true").is(201);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Müller & Söhne GmbH|Muller Sohne|409",
                "Acme Tools|Tools, Acme|409",
                "Acme Tools Ltd.|AcmeTools|409",
                "Norte S.A.|Norte|409",
                "Bau GmbH & Co. KG|Bau AG|409",
                "Cable 1.5|Cable 1,5|409",
                "Cable 1.5|Cable 15|201",
                "Screw 4x40|Screw 40x4|201",
                "Sand 25 kg|Sand 25|201",
                "Bar 1 2|Bar 12|201",
                "Acme Tools|Acme Toys|201",
                "!!!|???|201"
            })
    void aNameIsSimilarButForItsSpelling(String stored, String wanted, int status) {
        admin.supplier(stored);
        create(stored, "'price':1").is(201);
        for (Reply reply : List.of(
                admin.post("/api/suppliers?warn=true", Map.of("name", wanted)),
                admin.post("/api/inventory?warn=true", Map.of("name", wanted, "supplierId", supplier, "price", 1)))) {
            if (reply.is(status).status() == 409) {
                reply.warns("name.similar name").says(stored);
            }
        }
    }

    @Test
    void aRecordIsNotSimilarToItself() {
        change("?warn=true", "name", "Bolt.").is(200);
        admin.put("/api/suppliers/" + supplier + "?warn=true", "{'name':'Acme GmbH'}")
                .is(200);
        create("Nut", "'price':1").is(201);
        change("?warn=true", "name", "Nut!").warns("name.similar name");
    }

    @Test
    void anotherUnitConvertsNothing() {
        change("?warn=true", "unit", "kg").is(200);
        buy(10, 3);
        sell(1);
        change("?warn=true", "unit", "g").warns("unit.changed unit").says("2 in all", "g instead of kg");
        change("?warn=true", "unit", "Kilogramm").is(200);
    }

    @Test
    void aUnitStaysWhileItsEntriesLieInClosedDays() {
        buy(10, 3, ago(9));
        admin.put("/api/books", "{'closedThrough':'" + calendar.today().minusDays(5) + "'}")
                .is(200);
        change("", "unit", "kg").is(200);
        change("", "unit", "KG").is(200);
        refused(409, "unit", () -> change("", "unit", "g"))
                .has("/code", "error.books.closed")
                .says("make a new item");
        refused(409, "unit", () -> change("", "unit", null));
    }
}
