package com.smartsupplypro.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class StockEventsTest extends IntegrationTest {
    private final FeedReading feed = new FeedReading();

    @Test
    void aMovementNamesItsFirstHundredEntriesAndARevaluationItsEarliestTime() {
        String item = admin.item("Bolt", admin.supplier("Acme"), "2", 0);
        String purchase = admin.book(
                        "{'sku':'Bolt','change':500,'reason':'PURCHASE','occurredAt':'2026-01-05T08:00:00Z'}")
                .text("/0/id");
        feed.news(admin);

        Reply sales = admin.book(
                Collections.nCopies(101, "{'itemId':'" + item + "','change':-2,'reason':'SOLD','reference':'SO-1'}")
                        .toArray(String[]::new));
        assertThat(feed.news(admin))
                .singleElement()
                .satisfies(event -> assertThat(event.at("/data/entries")
                                .valueStream()
                                .map(entry -> Reply.values(entry, "id", "reason", "change", "value", "reference")))
                        .containsExactlyElementsOf(sales.rows("id").subList(0, 100).stream()
                                .map(id -> id + " SOLD -2 -4.00 SO-1")
                                .toList()));

        admin.post("/api/revaluations", "{'note':'n','corrections':[{'entryId':'" + purchase + "','unitCost':3}]}")
                .is(201);
        assertThat(feed.news(admin, "type", "data/since")).containsExactly("stock.revalued 2026-01-05T08:00:00.000Z");
    }
}
