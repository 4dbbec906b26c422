package com.smartsupplypro.stock.places;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.ledger.BooksTest;
import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** One item, a shop and a cellar beside the default location, and short ways to use them. */
abstract class PlacesTest extends BooksTest {
    static final String MAIN = "loc_1";

    String shop;
    String cellar;

    @BeforeEach
    void addLocations() {
        shop = location("Shop", null);
        cellar = location("Cellar", null);
    }

    String location(String name, String parent) {
        return admin.post(
                        "/api/locations", "{'name':'%s','parentId':'%s'}".formatted(name, Objects.toString(parent, "")))
                .is(201)
                .id();
    }

    void track(String tracking) {
        change("", "tracking", tracking).is(200);
    }

    Reply transfer(Object quantity, String from, String to, String... more) {
        return admin.post(
                "/api/stock-transfers",
                "{'transfers':[{'itemId':'%s','quantity':%s,'fromLocationId':'%s','toLocationId':'%s'%s}]}"
                        .formatted(item, quantity, from, to, fields(more)));
    }

    Reply countOf(Object counted, String... more) {
        return admin.post(
                "/api/stock-counts?revalue=true",
                "{'counts':[{'itemId':'%s','counted':%s%s}]}".formatted(item, counted, fields(more)));
    }

    Reply reserve(Object quantity, String... more) {
        return admin.post(
                "/api/reservations",
                "{'reference':'Order 7','lines':[{'itemId':'%s','quantity':%s}]%s}"
                        .formatted(item, quantity, fields(more)));
    }

    Reply backdate(String... movements) {
        return admin.post("/api/stock-movements?revalue=true", "{'movements':[" + String.join(",", movements) + "]}");
    }

    Reply correct(String correction) {
        return admin.post("/api/revaluations", "{'note':'n','corrections':[{" + correction + "}]}");
    }

    Reply drop(String entry) {
        return correct("'entryId':'" + entry + "','void':true");
    }

    Reply setLot(String name, String fields) {
        return admin.put("/api/lots/" + lotId(name), "{" + fields + "}");
    }

    String lotId(String name) {
        return admin.get("/api/lots?itemId=" + item + "&lot=" + name).text("/content/0/id");
    }

    List<String> stock(String query) {
        return admin.get("/api/stock?size=1000&" + query).rows("locationPath", "lot", "quantity").stream()
                .map(row -> row.replace(" null", ""))
                .toList();
    }

    List<String> stock() {
        return stock("itemId=" + item);
    }

    List<String> allocations(String entry) {
        Map<String, String> names = Map.of(MAIN, "Main stock", shop, "Shop", cellar, "Cellar");
        return entry(entry)
                .json()
                .get("allocations")
                .valueStream()
                .map(line -> names.get(Reply.values(line, "locationId"))
                        + (" " + Reply.values(line, "lot", "quantity")).replace(" null", ""))
                .toList();
    }

    String availability() {
        return admin.get("/api/inventory/" + item).values("quantity", "reserved", "available");
    }

    /** The request is refused on this field, and stores nothing. */
    Reply refused(int status, String field, Supplier<Reply> request) {
        String before = storedRows();
        Reply reply = request.get().is(status).blames(field);
        assertThat(storedRows()).isEqualTo(before);
        return reply;
    }

    static String in(String location) {
        return "'locationId':'" + location + "'";
    }

    static String lot(String name) {
        return "'lot':'" + name + "'";
    }

    static String serials(String... numbers) {
        return "'serials':['" + String.join("','", numbers) + "']";
    }

    String expiresIn(int days) {
        return "'expiresOn':'" + calendar.today().plusDays(days) + "'";
    }

    private static String fields(String... more) {
        return Stream.of(more).map(field -> "," + field).collect(Collectors.joining());
    }
}
