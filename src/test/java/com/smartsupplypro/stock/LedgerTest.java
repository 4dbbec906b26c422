package com.smartsupplypro.stock;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collections;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;

class LedgerTest extends IntegrationTest {
    private String supplier;
    private String item;

    @BeforeEach
    void addItem() {
        supplier = admin.supplier("Acme");
        item = admin.item("Bolt", supplier, "5", 0);
    }

    @ParameterizedTest
    @CsvSource({
        "8@10 4@16 -10 2@6, 120.00, 36.00",
        "3@3.3333 -1 -1 -1, 10.00, 0.00",
        "2@1.00 1@1.01 -3, 3.01, 0.00",
        "3000@0.001, 0.00, 3.00"
    })
    void theWorkedExamplesHold(String movements, String cogs, String ending) {
        admin.book(Arrays.stream(movements.split(" "))
                        .map(step -> step.contains("@")
                                ? "{'sku':'bolt','reason':'PURCHASE','change':" + step.replace("@", ",'unitCost':")
                                        + "}"
                                : "{'sku':'bolt','reason':'SOLD','change':" + step + "}")
                        .toArray(String[]::new))
                .is(201);

        admin.get("/api/analytics/financial/summary?from=2026-01-01&to=" + calendar.today())
                .has("/cogsCost", cogs)
                .has("/endingValue", ending);
    }

    @Test
    void aBatchIsAllOrNothingAndBlamesByPath() {
        admin.book(dated(5, "2026-01-01"), dated(-6, "2026-01-01"))
                .fails(409, "stock.insufficient")
                .blames("movements[1].change");
        admin.book(dated(5, "2026-01-01"), "{'sku':'x','change':1,'reason':'PURCHASE'}")
                .is(404)
                .blames("movements[1].sku");
        admin.book("{'sku':'bolt','change':1,'reason':'SOLD'}", "null", "{'change':1}", dated(1, "2999-01-01"))
                .is(400)
                .blames(
                        "movements[0].change",
                        "movements[1]",
                        "movements[2].itemId",
                        "movements[2].reason",
                        "movements[3].occurredAt");
        assertThat(admin.get("/api/stock-history").rows()).isEmpty();
    }

    @Test
    void aGermanRefusalWritesQuantitiesWithAComma() {
        admin.post(
                        "/api/inventory",
                        "{'name':'Flour','sku':'F','supplierId':'%s','price':1,'decimals':3,'quantity':1.125}"
                                .formatted(admin.supplier("Mill")))
                .is(201);

        admin.with("Accept-Language", "de")
                .book("{'sku':'F','change':-2.5,'reason':'SOLD'}")
                .has("/message", "Nicht genug Bestand von 'Flour': 1,125 vorhanden, 2,5 angefordert");
    }

    @Test
    void reportsHaveTheEntriesThatTheTotalsStillLack(@Autowired DataSource store) throws SQLException {
        admin.book(dated(2, "2026-01-01")).is(201);
        admin.checkLedger();
        try (Connection keeper = store.getConnection()) {
            keeper.setAutoCommit(false);
            keeper.createStatement().execute("select zone_id from totals_zone for update");
            admin.book(dated(3, "2026-01-02"), dated(-5, "2026-01-04")).is(201);

            admin.get("/api/analytics/financial/summary?from=2026-01-03&to=2026-01-04")
                    .has("/openingQty", 5)
                    .has("/endingQty", 0);
            admin.get("/api/stock-history/search?size=1&startDate=2026-01-01&endDate=2026-01-03")
                    .has("/totalElements", 2);
            admin.get("/api/analytics/valuation?size=1&asOf=2026-01-03").has("/totalElements", 1);
            admin.get("/api/analytics/valuation?size=1&page=1&asOf=2026-01-04").has("/totalElements", 0);
            keeper.rollback();
        }
    }

    @Test
    void entriesNeverGoBackInTime() {
        admin.book(dated(1, "2026-03-01T15:00+01:00"), dated(1, "2026-03-01"))
                .has("/1/timestamp", "2026-03-01T14:00:00.000Z");
        admin.book(dated(1, "2026-03-01T13:59")).fails(409, "stock.movement.too.early");

        daysAgo(-1, () -> admin.move(item, 1, "PURCHASE").is(201));
        String ahead = admin.get("/api/stock-history").text("/0/timestamp");
        admin.move(item, -1, "SOLD").has("/0/timestamp", ahead);
    }

    @Test
    void aCountBooksTheDifferenceUnlessStockHasMovedSince() {
        admin.book("{'sku':'Bolt','change':4,'reason':'PURCHASE','unitCost':2}").is(201);

        admin.post("/api/stock-counts", "{'counts':[{'sku':'Bolt','counted':6,'expected':3}]}")
                .fails(409, "stock.count.outdated")
                .blames("counts[0].expected");
        assertThat(admin.post("/api/stock-counts", "{'counts':[{'sku':'Bolt','counted':6,'expected':4}]}")
                        .is(201)
                        .rows("reason", "change", "value"))
                .containsExactly("STOCK_COUNT 2 4.00");
        assertThat(admin.post("/api/stock-counts", "{'counts':[{'sku':'Bolt','counted':6}]}")
                        .is(201)
                        .rows())
                .isEmpty();
    }

    @Test
    void aReceiptCanBeReversedOnlyWhileNothingHasConsumedIt() {
        String receipt = admin.move(item, 5, "PURCHASE").text("/0/id");
        String sale = admin.move(item, -1, "SOLD").text("/0/id");

        reverse(receipt).fails(409, "stock.reversal.consumed");
        Reply reversal = reverse(sale).is(201);
        assertThat(reversal.values("change", "reason", "value", "reversalOf")).isEqualTo("1 SOLD 5.00 " + sale);
        reverse(sale).fails(409, "stock.reversal.repeated");
        reverse(reversal.id()).fails(409, "stock.reversal.of.reversal");
        reverse(receipt).has("/quantityAfter", 0);
        admin.get("/api/stock-history/" + sale).has("/reversedBy", reversal.id());
    }

    @Test
    void neitherAPriceChangeNorADeletedItemsEntryCanBeReversed() {
        admin.patch("/api/inventory/" + item + "/price?price=6").is(200);
        reverse(admin.get("/api/stock-history").text("/0/id")).fails(409, "stock.reversal.of.price");
        String sale =
                admin.book(dated(1, "2026-01-01"), dated(-1, "2026-01-01")).text("/1/id");
        admin.delete("/api/inventory/" + item).is(204);

        reverse(sale).fails(409, "stock.reversal.item.deleted");
        assertThat(admin.get("/api/stock-history/item/" + item).rows()).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/api/stock-history",
                "/api/stock-history/reason/purchase",
                "/api/analytics/stock-updates?startDate=2026-01-01T00:00%2B01:00&itemName=b"
            })
    void aLongHistoryGoesOnBehindALink(String address) {
        admin.book(Collections.nCopies(1000, dated(2, "2026-01-01")).toArray(String[]::new))
                .is(201);
        admin.book(dated(3, "2026-01-01"), dated(4, "2026-01-01")).is(201);

        Reply first = admin.get(address);
        Reply rest = admin.get(first.header("Link").replaceAll("<(.*)>; rel=\"next\"", "$1"));
        assertThat(first.rows("change")).hasSize(1000).startsWith("4", "3", "2");
        assertThat(rest.rows("change")).containsExactly("2", "2");
        assertThat(rest.header("Link")).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            update item set stock_value = stock_value + 0.01                     | Item itm_
            update stock_entry set quantity_after_milli = 9                      | Entry ent_
            update daily_total set in_value = in_value + 1 where supplier_id = 0 | The report total of 2026-01-01 for PURCHASE (all suppliers)
            delete from daily_total where supplier_id <> 0                       | The report total of 2026-01-01 for PURCHASE (sup_
            """)
    void theCheckFindsDamage(String damage, String problem) {
        admin.book(dated(2, "2026-01-01")).is(201);
        admin.checkLedger();
        jdbc.sql(damage).update();

        assertThat(admin.get("/api/admin/ledger-check")
                        .has("/consistent", false)
                        .text("/problems/0"))
                .startsWith(problem);
    }

    @Test
    void theHistoryFiltersByPersonAndByPartOfTheReference() {
        String movement = "{'itemId':'" + item + "','change':1,'reason':'PURCHASE','reference':'%s'}";
        admin.book(movement.formatted("Note 100%"), movement.formatted("Note 1001"))
                .is(201);
        Api.of(mvc, "clerk@example.com", "USER")
                .book(movement.formatted("Other note"))
                .is(201);

        assertThat(admin.get("/api/stock-history/people").body())
                .isEqualTo("[\"" + ADMIN + "\",\"clerk@example.com\"]");
        assertThat(admin.get("/api/stock-history/search?createdBy=Clerk@example.com")
                        .rows("reference"))
                .containsExactly("Other note");
        assertThat(admin.get("/api/stock-history/search?reference=100%25").rows("reference"))
                .containsExactly("Note 100%");

        admin.get("/api/stock-history/search?size=1&reference=E%201").has("/totalElements", 2);
    }

    private Reply reverse(String entry) {
        return admin.post("/api/stock-history/" + entry + "/reversal");
    }

    private String dated(int change, String when) {
        return "{'itemId':'%s','change':%s,'reason':'%s','occurredAt':'%s'}"
                .formatted(item, change, change > 0 ? "PURCHASE" : "SOLD", when);
    }
}
