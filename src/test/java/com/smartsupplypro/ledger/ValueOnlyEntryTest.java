package com.smartsupplypro.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.SetupStep;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** No route books such an entry, so this test turns a stored one into it. */
class ValueOnlyEntryTest extends BooksTest {
    @Autowired
    private SetupStep totalsCounter;

    @Test
    void theReportsFollowAnEntryThatChangesOnlyValue() {
        buy(70, 10, on(1));
        String entry = book(-42, "DAMAGED", on(2));
        buy(1, 10, on(4));
        transactions.executeWithoutResult(transaction -> {
            jdbc.sql("update stock_entry set quantity_change_milli = 0, quantity_after_milli = 70000 where id = ?")
                    .param(Ids.ENTRY.parse(entry))
                    .update();
            jdbc.sql("delete from daily_total").update();
            totalsCounter.run();
        });

        assertThat(admin.get("/api/analytics/valuation?asOf=" + day(3)).rows("quantity", "stockValue"))
                .containsExactly("70 280.00");
        assertThat(summary().values("writeOffQty", "writeOffCost")).isEqualTo("0 420.00");
        emptyStore();
    }
}
