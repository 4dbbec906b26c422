package com.smartsupplypro.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.IntegrationTest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class FeedTest extends IntegrationTest {
    @Autowired
    private FeedWriter writer;

    private final FeedReading feed = new FeedReading();
    private String supplier;
    private String item;

    @BeforeEach
    void addItem() {
        supplier = admin.supplier("Acme");
        item = admin.post(
                        "/api/inventory",
                        "{'name':'Bolt','sku':'B','price':2,'quantity':20,'minimumQuantity':10,'supplierId':'"
                                + supplier + "'}")
                .id();
        feed.news(admin);
    }

    @Test
    void anEventSaysWhoChangedWhatFromWhatToWhat() {
        Api other = Api.of(mvc, "buyer@example.com", "ADMIN");
        other.put("/api/suppliers/" + supplier, "{'name':'Acme','address':'Dock\\t1\\nKöln','leadTimeDays':3}")
                .is(200);
        other.put("/api/suppliers/" + supplier, "{'name':'Acme','leadTimeDays':3}")
                .is(200);
        admin.patch("/api/inventory/" + item + "/price?price=2.5").is(200);

        assertThat(feed.news(admin, "type", "actor", "resourceId", "data/name", "data/changes"))
                .containsExactly(
                        "supplier.updated buyer@example.com " + supplier
                                + " Acme {'address':{'from':null,'to':'Dock\\t1\\nKöln'},'leadTimeDays':{'from':null,'to':3}}",
                        "item.updated admin@example.com " + item + " Bolt {'price':{'from':2.00,'to':2.50}}");
    }

    @Test
    void aRequestMovesEachItemOnceAndFallingBelowTheMinimumIsNewsOnce() {
        admin.post("/api/reservations", "{'reference':'R','lines':[{'sku':'B','quantity':2}]}")
                .is(201);
        feed.news(admin);
        String sale = "{'sku':'B','change':-5,'reason':'SOLD'}";

        admin.book(sale, sale).is(201);
        admin.move(item, -1, "SOLD").is(201);
        admin.move(item, -1, "SOLD").is(201);
        admin.book(sale, sale).is(409);

        assertThat(feed.news(admin, "type", "data"))
                .map(event -> event.replaceFirst(",'entries':.*]", ""))
                .containsExactly(
                        "stock.moved {'sku':'B','change':-10,'quantity':10,'available':8}",
                        "stock.moved {'sku':'B','change':-1,'quantity':9,'available':7}",
                        "stock.low {'sku':'B','quantity':9,'minimumQuantity':10}",
                        "stock.moved {'sku':'B','change':-1,'quantity':8,'available':6}");
    }

    @Test
    void anImportLeavesAnEventForEachRecordOrNone() {
        String file = IntStream.range(0, 2600)
                .mapToObj(i -> "Item " + i + ",Acme,2,5\n")
                .collect(Collectors.joining("", "name,supplier,price,quantity\n", ""));

        admin.upload("items", file + "Faulty,Unknown,2,5\n").is(400);
        admin.upload("items", file).is(200);

        assertThat(typesIn("resourceId="
                        + admin.get("/api/inventory/search?name=2599").text("/content/0/id")))
                .containsExactly("item.created", "stock.moved");
        assertThat(feed.news(admin, "type", "resourceId")).hasSize(5200).doesNotHaveDuplicates();
    }

    @Test
    void theFeedIsFilteredAndReadInPortions() {
        admin.move(item, 1, "PURCHASE");

        assertThat(typesIn("type=stock.moved")).containsExactly("stock.moved", "stock.moved");
        assertThat(typesIn("type=supplier.*,item.created&type=user.created"))
                .containsExactly("supplier.created", "item.created");
        assertThat(typesIn("resourceId=" + item + "&limit=2")).containsExactly("item.created", "stock.moved");
        admin.get("/api/events?limit=1").has("/events/0/id", "evt_1").has("/next", "evt_1");
        admin.get("/api/events?type=user.created").has("/events", "[]").has("/next", "evt_4");
        admin.get("/api/events?after=17").is(400).blames("after");
        admin.get("/api/events?limit=1001").is(400).blames("limit");
        admin.get("/api/events?type=stock.move").is(400).blames("type[0]");
    }

    @Test
    void theAuditLogHasTheLastingEventsNewestFirst() {
        daysAgo(
                3,
                () -> Api.of(mvc, "buyer@example.com", "ADMIN")
                        .patch("/api/inventory/" + item + "/name?name=Screw")
                        .is(200));

        assertThat(admin.get("/api/audit-log?size=2").has("/totalElements", 3).rows("type"))
                .containsExactly("item.updated", "item.created");
        assertThat(admin.get("/api/audit-log?type=supplier.*").rows("type")).containsExactly("supplier.created");
        assertThat(admin.get("/api/audit-log?resourceId=" + item).rows("type"))
                .containsExactly("item.updated", "item.created");
        assertThat(admin.get("/api/audit-log?actor=BUYER").rows("type")).containsExactly("item.updated");
        assertThat(admin.get("/api/audit-log?endDate=" + calendar.today().minusDays(1))
                        .rows("type"))
                .containsExactly("item.updated");
    }

    @Test
    void stockEventsGoAfterThirtyDaysAndWhoeverMissedOneIsTold() {
        daysAgo(-29, writer::dropOld);
        admin.get("/api/events").has("/missed", false);

        daysAgo(-31, writer::dropOld);

        assertThat(typesIn("")).containsExactly("supplier.created", "item.created");
        admin.get("/api/events?after=evt_2").has("/missed", true).has("/next", "evt_3");
        admin.get("/api/events?after=evt_2&type=item.*").has("/missed", false);
        admin.move(item, 1, "PURCHASE");
        admin.get("/api/events?after=evt_3").has("/missed", false).has("/events/0/id", "evt_4");
    }

    @Test
    void aCursorFromBeforeARestoreIsToldAndBroughtBack() {
        admin.get("/api/events?after=evt_900").has("/missed", true).has("/next", "evt_3");
    }

    @Test
    void anEventThatCommitsLateComesAfterTheCursor() {
        transactions.executeWithoutResult(slow -> {
            admin.upload(
                            "suppliers",
                            IntStream.range(0, 500)
                                    .mapToObj(i -> "S" + i)
                                    .collect(Collectors.joining("\n", "name\n", "")))
                    .is(200);
            assertThat(Clients.atOnce(1, other -> {
                        admin.move(item, 1, "PURCHASE").is(201);
                        return feed.news(admin, "type");
                    }))
                    .containsExactly(List.of("stock.moved"));
        });

        assertThat(feed.news(admin, "type")).hasSize(500).containsOnly("supplier.created");
    }

    @Test
    void aReaderSeesEachCommittedEventOnceWhileSixteenWrite() {
        BusyWriters.checkFeed(feed, List.of(admin));
    }

    private List<String> typesIn(String query) {
        return admin.get("/api/events?" + query)
                .is(200)
                .json()
                .get("events")
                .valueStream()
                .map(event -> event.get("type").asString())
                .toList();
    }
}
