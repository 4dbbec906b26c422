package com.smartsupplypro.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import tools.jackson.databind.JsonNode;

/** A supplier, and its item with 10 bought at 8.00. */
abstract class ListsTest extends IntegrationTest {
    String acme;
    String clamp;

    @BeforeEach
    void addStock() {
        acme = admin.supplier("Acme");
        clamp = admin.item("C-2", acme, "8.00", 0);
        admin.book("{'sku':'C-2','change':10,'reason':'PURCHASE','occurredAt':'2026-01-05'}")
                .is(201);
    }

    /** Lines end with a bar between spaces. */
    Reply send(String kindAndOptions, String lines) {
        return admin.upload(kindAndOptions, lines.replace(" | ", "\n") + "\n");
    }

    /** Those that an import has made. */
    List<String> items(String... fields) {
        return admin.get("/api/inventory")
                .json()
                .valueStream()
                .filter(item -> !item.get("id").asString().equals(clamp))
                .map(item -> Reply.values(item, fields))
                .toList();
    }

    /** Oldest first, without the first purchase. */
    List<String> entries(String... fields) {
        List<String> all = admin.get("/api/stock-history/search?size=100&sort=timestamp,asc")
                .rows(fields);
        return all.subList(1, all.size());
    }

    List<String> stock() {
        return admin.get("/api/stock?size=100").rows("itemName", "locationPath", "lot", "quantity");
    }

    static List<String> notices(Reply result) {
        return result.is(200)
                .json()
                .get("notices")
                .valueStream()
                .map(notice -> Reply.values(notice, "code", "rows").replace("import.notice.", ""))
                .toList();
    }

    static String counts(Reply result) {
        return result.is(200).values("rows", "created", "updated", "unchanged", "skipped");
    }

    /** The refusal stores nothing, and names these options in its text and as its remedies. */
    Reply refused(String kindAndOptions, String lines, String... remedies) {
        String before = storedRows();
        Reply reply = send(kindAndOptions, lines).isEnvelope();
        assertThat(storedRows()).isEqualTo(before);
        assertThat(reply.json().path("remedies").valueStream().map(JsonNode::asString))
                .as(reply.body())
                .containsExactlyInAnyOrder(remedies);
        Arrays.stream(remedies)
                .forEach(remedy -> assertThat(reply.text("/message")).contains(remedy));
        return reply;
    }

    static byte[] resource(String name) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/lists", name));
    }
}
