package com.smartsupplypro.stock;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.ledger.BooksTest;
import com.smartsupplypro.support.Api;
import java.util.Collections;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EdgesOfTheBooksTest extends BooksTest {
    @Test
    void aValueThatTheStoreCannotHoldIsALimitAndNoDuplicate() {
        item = create("Gold", "'price':1,'decimals':3").id();
        String landed = "{'amount':9999999,'by':'QUANTITY','entryIds':['" + buy("0.001", 1) + "']}";
        admin.post(
                        "/api/revaluations",
                        "{'note':'n','landedCosts':[" + String.join(",", Collections.nCopies(20, landed)) + "]}")
                .is(201);
        String before = storedRows();
        count("", 999_999, calendar.today().toString()).fails(400, "error.limit.value");
        assertThat(storedRows()).isEqualTo(before);
    }

    @Test
    void noOffsetLeadsOutOfTheYears() {
        admin.book(movement(1, "PURCHASE", "'occurredAt':'1900-01-01T00:00:00+14:00'"))
                .fails(400, "error.limit.time.early");
        buy(1, 1, "'occurredAt':'1900-01-01T00:00:00Z'");
        admin.post(
                        "/api/reservations",
                        "{'reference':'R','expiresAt':'9999-12-31T23:00:00-12:00','lines':[{'sku':'Bolt','quantity':1}]}")
                .fails(400, "error.limit.time");
    }

    @Test
    void theFirstPriceIsKnownWithoutAnyEntryFromItsTime() {
        daysAgo(5, () -> change("", "price", 4).is(200));
        daysAgo(2, () -> change("", "pricePer", 100).is(200));
        assertThat(admin.get("/api/audit-log?resourceId=" + item).rows("type")).contains("item.created");
        assertThat(Stream.of(9, 3, 0)
                        .map(days -> admin.get("/api/inventory/" + item + "/past-price?asOf="
                                        + calendar.today().minusDays(days))
                                .text("/unitCost")))
                .containsExactly("3.00", "4.00", "0.04");
    }

    @Test
    void theAuditLogFindsAPersonByName() {
        admin.post("/api/users", "{'email':'b@example.com','fullName':'Büro Einkauf','role':'ADMIN'}")
                .is(201);
        Api.of(mvc, "b@example.com", "ADMIN").supplier("Other");
        assertThat(admin.get("/api/audit-log?actor=buro").rows("type", "actor"))
                .containsExactly("supplier.created b@example.com");
    }
}
