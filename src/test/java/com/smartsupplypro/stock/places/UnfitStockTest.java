package com.smartsupplypro.stock.places;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UnfitStockTest extends PlacesTest {
    @Test
    void stockInOrBelowABlockedLocationIsHeldBack() {
        String bin = location("Bin", cellar);
        buy(5, 1, in(bin));
        buy(2, 1, in(shop));
        block(cellar, true).is(200).has("/heldBack", true);

        assertThat(availability()).isEqualTo("7 0 2");
        assertThat(admin.get("/api/locations/" + bin).values("blocked", "heldBack"))
                .isEqualTo("false true");
        assertThat(admin.get("/api/stock").rows("locationPath", "blocked"))
                .containsExactly("Cellar / Bin true", "Shop false");
        admin.book(movement(-3, "SOLD")).fails(409, "stock.held.back").says("5 blocked");
        admin.book(movement(-1, "CONSUMED", in(bin))).fails(409, "stock.held.back");
        reserve(3).fails(409, "stock.held.back");
        assertThat(allocations(sell(1))).containsExactly("Shop 1");
        book(-1, "SCRAPPED", in(bin));
        transfer(1, bin, shop).is(201);
        assertThat(availability()).isEqualTo("5 0 2");
        admin.put("/api/locations/" + bin, "{'name':'Bin','parentId':null}").has("/heldBack", false);
        assertThat(availability()).isEqualTo("5 0 5");
    }

    @Test
    void theDefaultLocationIsNoQuarantine() {
        block(cellar, true).is(200);

        refused(409, "blocked", () -> block(MAIN, true));
        refused(
                409,
                "parentId",
                () -> admin.put("/api/locations/" + MAIN, "{'name':'Main stock','parentId':'" + cellar + "'}"));
    }

    @Test
    void aQuarantineComesBackFromItsExport() {
        block(cellar, true).is(200);
        String file = admin.get("/api/exports/locations").body();
        block(cellar, false).is(200);

        admin.with("Content-Type", "text/csv")
                .post("/api/imports/locations", file)
                .is(200)
                .has("/updated", 1);
        admin.get("/api/locations/" + cellar).has("/blocked", true);
    }

    @Test
    void aTransferThatNamesNoLotTakesFitStockFirst() {
        track("LOT");
        buy(1, 1, lot("Old"), expiresIn(-1));
        buy(1, 1, lot("Bad"), expiresIn(1));
        buy(1, 1, lot("Good"), expiresIn(9));
        setLot("Bad", "'blocked':true").is(200);

        transfer(2, MAIN, shop).has("/0/allocations/0/lot", "Good").has("/0/allocations/1/lot", "Old");
    }

    @Test
    void anItemIsLowByWhatIsAvailable() {
        track("LOT");
        change("", "minimumQuantity", 5).is(200);
        buy(4, 1, lot("Old"), expiresIn(-1));
        buy(5, 1, lot("New"));
        reserve(1).is(201);

        admin.get("/api/analytics/low-stock/count").has("", 0);
        admin.get("/api/inventory/search?belowMinimumOnly=true").has("/totalElements", 0);
        admin.get("/api/analytics/low-stock/count?by=available").has("", 1);
        assertThat(admin.get("/api/analytics/low-stock-items?by=available").rows("quantity", "available"))
                .containsExactly("9 4");
        admin.get("/api/analytics/summary?by=available").has("/lowStockItems/0/itemId", item);
        assertThat(admin.get("/api/inventory/search?belowMinimumOnly=true&by=available")
                        .rows("id"))
                .containsExactly(item);
        admin.get("/api/analytics/low-stock-items?by=value").is(400).blames("by");
    }

    @Test
    void stockThatLeftWithoutSerialNumbersComesBackOnlyWithThem() {
        buy(2, 1);
        String sale = sell(2);
        track("SERIAL");

        reverse(sale).fails(409, "stock.misfit.serial").says("names its serial numbers");
        drop(sale).fails(409, "stock.misfit.serial");
        correct("'entryId':'" + sale + "','change':-1").fails(409, "stock.misfit.serial");
        refused(409, "movements[0].serials", () -> admin.book(movement(1, "RETURNED_BY_CUSTOMER", of(sale))));
        book(1, "RETURNED_BY_CUSTOMER", of(sale), serials("S1"));
        assertThat(stock()).containsExactly("Main stock S1 1");
    }

    @Test
    void stockThatLeftUnderAnotherTrackingComesBackUnderThePresentOne() {
        track("SERIAL");
        buy(2, 1, serials("S1", "S2"));
        String sale = sell(2);

        track("NONE");
        reverse(sale).fails(409, "stock.misfit.untracked");
        book(1, "RETURNED_BY_CUSTOMER", of(sale));
        track("LOT");
        admin.book(movement(1, "RETURNED_BY_CUSTOMER", of(sale))).fails(409, "stock.misfit.lot");
        book(1, "RETURNED_BY_CUSTOMER", of(sale), lot("A"));
        assertThat(stock()).containsExactly("Main stock 1", "Main stock A 1");
    }

    @Test
    void aRecallListsEverybodyWhoStillHasOrHadTheLot() {
        track("LOT");
        buy(10, 1, lot("A"));
        buy(10, 1, lot("B"));
        String kept = sell(3, lot("A"), "'reference':'=Shop'");
        reverse(sell(1, lot("A"), "'reference':'Mistake'")).is(201);
        book(1, "RETURNED_BY_CUSTOMER", of(kept));
        book(-1, "DAMAGED", lot("A"));
        book(-9, "CONSUMED", "'reference':'Job 4'");

        assertThat(admin.get("/api/lots/" + lotId("A") + "/recipients").rows("reference", "quantity", "returned"))
                .containsExactly("=Shop 3 1", "Job 4 7 0");
        List<String> lines = admin.get("/api/exports/recall?lang=de&lotId=" + lotId("A"))
                .is(200)
                .body()
                .lines()
                .toList();
        assertThat(lines).hasSize(3);
        assertThat(lines.get(0)).contains("Referenz", "Charge", "Zurückgegeben");
        assertThat(lines.get(1)).contains("'=Shop", "Verkauf");
        admin.get("/api/exports/recall?lotId=lot_999999").is(404);
        admin.get("/api/exports/recall").is(400).isEnvelope();
    }

    private Reply block(String location, boolean blocked) {
        String path = "/api/locations/" + location;
        return admin.put(path, Map.of("name", admin.get(path).text("/name"), "blocked", blocked));
    }
}
