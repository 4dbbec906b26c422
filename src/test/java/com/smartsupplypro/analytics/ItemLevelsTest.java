package com.smartsupplypro.analytics;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.ledger.BooksTest;
import com.smartsupplypro.support.Clients;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The reports about the present come from a copy, which must follow every kind of change. */
class ItemLevelsTest extends BooksTest {
    @BeforeEach
    void makeItLow() {
        change("", "minimumQuantity", 100).is(200);
    }

    @Test
    void theyFollowBookingsCorrectionsEditsAndMerges() {
        assertThat(low()).containsExactly("Bolt 0");
        String receipt = buy(10, 3, on(1));
        assertThat(low()).containsExactly("Bolt 10");
        admin.post("/api/revaluations", "{'note':'n','corrections':[{'entryId':'%s','change':12}]}".formatted(receipt))
                .is(201);
        assertThat(low()).containsExactly("Bolt 12");
        change("", "name", "Screw").is(200);
        assertThat(low()).containsExactly("Screw 12");
        String nut = create("Nut", "'price':1,'quantity':12,'minimumQuantity':20")
                .is(201)
                .id();
        assertThat(low()).containsExactly("Nut 12", "Screw 12");
        admin.post("/api/inventory/" + item + "/merge", "{'fromId':'%s'}".formatted(nut))
                .is(200);
        assertThat(low()).containsExactly("Screw 24");
        change("", "active", false).is(200);
        assertThat(low()).isEmpty();
    }

    @Test
    void anEntryThatCommitsAfterALaterOneIsSeen() {
        String nut = create("Nut", "'price':1,'minimumQuantity':20").is(201).id();
        transactions.executeWithoutResult(slow -> {
            buy(10, 3);
            assertThat(Clients.atOnce(1, other -> {
                        admin.move(nut, 1, "PURCHASE").is(201);
                        return low();
                    }))
                    .containsExactly(List.of("Bolt 0", "Nut 1"));
        });

        assertThat(low()).containsExactly("Nut 1", "Bolt 10");
    }

    @Test
    void aDeletedItemsEntriesFollowItsSupplierIntoAMerge() {
        buy(1, 3);
        sell(1);
        admin.delete("/api/inventory/" + item).is(204);
        String heir = admin.supplier("Heir");
        String frequency = "/api/analytics/item-update-frequency?supplierId=" + heir;
        assertThat(admin.get(frequency).rows()).isEmpty();

        admin.post("/api/suppliers/" + heir + "/merge", "{'fromId':'%s'}".formatted(supplier))
                .is(200);

        assertThat(admin.get(frequency).rows("itemName", "updateCount")).containsExactly("Bolt 2");
    }

    private List<String> low() {
        return admin.get("/api/analytics/low-stock-items").rows("itemName", "quantity");
    }
}
