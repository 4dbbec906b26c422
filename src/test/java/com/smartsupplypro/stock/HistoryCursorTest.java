package com.smartsupplypro.stock;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryCursorTest extends IntegrationTest {
    private static final String SEARCH = "/api/stock-history/search?size=4";

    private String item;

    @BeforeEach
    void bookManyAtOneInstant() {
        item = admin.item("Bolt", admin.supplier("Acme"), "1", 0);
        admin.book(Collections.nCopies(20, purchase("2026-01-10T08:00:00Z")).toArray(String[]::new))
                .is(201);
    }

    @ParameterizedTest
    @ValueSource(strings = {"asc", "desc"})
    void noEntryRepeatsOrGoesMissingWhileOthersBookAtEitherEnd(String order) {
        String sorted = SEARCH + "&sort=timestamp," + order;
        List<String> atTheStart =
                admin.get(sorted.replace("size=4", "size=100")).rows("id");
        List<String> walked = new ArrayList<>();

        for (Reply page = admin.get(sorted); ; page = admin.get(sorted + "&after=" + page.text("/next"))) {
            walked.addAll(page.rows("id"));
            if (page.text("/next").equals("null")) {
                break;
            }
            assertThat(page.text("/next")).matches("[\\w-]+");
            admin.move(item, 1, "PURCHASE").is(201);
            admin.post("/api/stock-movements?revalue=true", "{'movements':[" + purchase("2026-01-05") + "]}")
                    .is(201);
        }

        assertThat(walked)
                .doesNotHaveDuplicates()
                .startsWith(atTheStart.toArray(String[]::new))
                .hasSizeGreaterThan(20);
    }

    @Test
    void aCursorKnowsItsOrderAndEndsWithTheLastEntry() {
        String next = admin.get("/api/stock-history/search?size=16&sort=timestamp,asc")
                .text("/next");

        assertThat(admin.get(SEARCH + "&after=" + next)
                        .has("/next", null)
                        .has("/totalElements", 20)
                        .rows("quantityAfter"))
                .containsExactly("17", "18", "19", "20");
        admin.get(SEARCH + "&sort=value").has("/next", null);
        Stream.of(next + "&sort=timestamp,desc", next + "&sort=value", next + "&page=1", "ent_1")
                .forEach(after -> admin.get(SEARCH + "&after=" + after).is(400).blames("after"));
    }

    private String purchase(String time) {
        return "{'itemId':'" + item + "','change':1,'reason':'PURCHASE','occurredAt':'" + time + "'}";
    }
}
