package com.smartsupplypro.analytics;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.ledger.BooksTest;
import java.util.List;
import org.junit.jupiter.api.Test;

class SummaryLinesTest extends BooksTest {
    @Test
    void theHistoryGivesTheEntriesBehindEachLine() {
        buy(20, 2);
        book(1, "RETURNED_BY_CUSTOMER", of(sell(4)));
        book(-2, "CONSUMED");
        book(-1, "LOST");
        book(7, "MANUAL_UPDATE");
        reverse(book(-3, "MANUAL_UPDATE")).is(201);
        change("", "price", 4).is(200);

        assertThat(changesOn("PURCHASES")).containsExactly("20", "7");
        assertThat(changesOn("RETURNS_IN")).containsExactly("1");
        assertThat(changesOn("COGS")).containsExactly("-4", "-2", "-3", "3");
        assertThat(changesOn("WRITE_OFF")).containsExactly("-1");
        assertThat(summary().values("purchasesQty", "returnsInQty", "cogsQty", "writeOffQty"))
                .isEqualTo("27 1 6 1");
        admin.get("/api/stock-history/search?size=1&summaryLine=COGS").has("/totalElements", 4);
    }

    private List<String> changesOn(String line) {
        return admin.get("/api/stock-history/search?sort=timestamp,asc&summaryLine=" + line)
                .rows("change");
    }
}
