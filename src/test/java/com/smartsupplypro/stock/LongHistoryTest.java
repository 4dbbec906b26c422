package com.smartsupplypro.stock;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Past a few thousand entries the history is read in other ways, which must give the same answers. */
class LongHistoryTest extends IntegrationTest {
    private static final int ENTRIES = 11_000;
    private static final String SEARCH = "/api/stock-history/search?";

    private record Booked(int line, String item, int change) {
        String row() {
            return line + " " + item + " " + change;
        }
    }

    @Test
    void sortingFilteringAndExportingAgreeWithTheFile() {
        String supplier = admin.supplier("Nord");
        List<String> names = List.of("Bolt a", "Bolt b", "Nut");
        names.forEach(name -> admin.item(name, supplier, "1", 0));
        Random random = new Random(7);
        List<Booked> booked = IntStream.range(0, ENTRIES)
                .mapToObj(line ->
                        new Booked(line, names.get(line % 500 == 0 ? 2 : random.nextInt(2)), 1 + random.nextInt(50)))
                .toList();
        admin.upload(
                        "movements",
                        booked.stream()
                                .map(entry ->
                                        "%d,%s,%d,PURCHASE\n".formatted(entry.line(), entry.item(), entry.change()))
                                .collect(Collectors.joining("", "reference,item,change,reason\n", "")))
                .is(200);

        Comparator<Booked> byLine = Comparator.comparingInt(Booked::line);
        for (int page : new int[] {0, 3, 1200, ENTRIES / 7, ENTRIES}) {
            assertPage(
                    "sort=value,desc",
                    page,
                    booked.stream()
                            .sorted(Comparator.comparingInt(Booked::change)
                                    .thenComparing(byLine)
                                    .reversed()));
        }
        assertPage(
                "sort=itemName&sort=change,desc&reason=PURCHASE",
                900,
                booked.stream().sorted(Comparator.comparing(Booked::item).thenComparingInt(entry -> -entry.change())));
        for (String part : List.of("Bolt", "Nut", "Washer")) {
            for (String further : List.of("", "&startDate=2020-01-01T00:00", "&reason=PURCHASE")) {
                assertPage(
                        "itemName=" + part + further,
                        1,
                        booked.stream()
                                .filter(entry -> entry.item().contains(part))
                                .sorted(byLine.reversed()));
            }
        }
        assertThat(admin.get("/api/exports/movements?reason=PURCHASE&itemName=bolt")
                        .body()
                        .lines())
                .hasSize(1 + ENTRIES - ENTRIES / 500);
    }

    private void assertPage(String query, int page, Stream<Booked> expected) {
        List<String> all = expected.map(Booked::row).toList();
        Reply reply = admin.get(SEARCH + query + "&size=7&page=" + page).is(200).has("/totalElements", all.size());
        assertThat(reply.rows("reference", "itemName", "change"))
                .as(query)
                .isEqualTo(all.stream().skip(page * 7L).limit(7).toList());
    }
}
