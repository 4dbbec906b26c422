package com.smartsupplypro.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.storage.Digests;
import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.JsonNode;

/**
 * Each file in released-keys has requests that a release has answered, with the fingerprint that it stored for their key.
 * Those of the first two cover every route that took a key and a body, since each had a form of its own.
 */
class ReleasedKeysTest extends IntegrationTest {
    private static final String FIRST_ANSWER = "{\"first\":true}";

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0", "1.2.0"})
    void aRepeatAfterTheUpgradeGetsItsFirstAnswer(String release) throws IOException {
        // What is looked up before the key.
        admin.post(
                        "/api/inventory",
                        "{'name':'Yeast','sku':'Y','supplierId':'%s','price':3,'decimals':3}"
                                .formatted(admin.supplier("S")))
                .is(201);
        admin.post("/api/webhooks", "{'url':'http://127.0.0.1:18026/hook','enabled':false}")
                .is(201);
        jdbc.sql("update webhook set id = 1").update();

        assertThat(requestsOf(release)).isNotEmpty().allSatisfy(request -> {
            Reply repeat =
                    afterUpgrade(request).send(text(request, "method"), text(request, "path"), text(request, "body"));

            assertThat(repeat.body()).as(request.toString()).isEqualTo(FIRST_ANSWER);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"'change':-3", "'change':-2,'lot':'A'", "'change':-2,'note':'more'"})
    void anotherRequestWithThatKeyIsStillRefused(String fields) throws IOException {
        JsonNode sale = requestsOf("1.0.0").stream()
                .filter(request -> text(request, "body").contains("'SOLD'"))
                .findFirst()
                .orElseThrow();
        Api keyed = afterUpgrade(sale);
        keyed.book("{'itemId':'itm_1','reason':'SOLD','change':-2}").is(201);

        keyed.book("{'itemId':'itm_1','reason':'SOLD'," + fields + "}").fails(409, "error.idempotency.key.reused");
    }

    private Api afterUpgrade(JsonNode request) {
        String key = UUID.randomUUID().toString();
        jdbc.sql(
                        "insert into idempotency_key (id, fingerprint, created_at, status, body) values (?, ?, current_timestamp, 201, ?)")
                .params(Digests.sha256(ADMIN + "\n" + key), text(request, "fingerprint"), FIRST_ANSWER)
                .update();
        return admin.with("Idempotency-Key", key);
    }

    private static List<JsonNode> requestsOf(String release) throws IOException {
        return Reply.JSON
                .readTree(new ClassPathResource("released-keys/" + release + ".json").getContentAsByteArray())
                .valueStream()
                .toList();
    }

    private static String text(JsonNode request, String field) {
        return request.get(field).asString();
    }
}
