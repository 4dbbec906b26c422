package com.smartsupplypro.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.storage.Digests;
import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class IdempotencyTest extends IntegrationTest {
    @Autowired
    private IdempotencyKeys keys;

    private Api keyed;
    private String item;

    @BeforeEach
    void stockAnItem() {
        keyed = admin.with("Idempotency-Key", "k1");
        item = admin.item("Bolt", admin.supplier("Acme"), "1", 10);
    }

    @Test
    void sixteenClientsWithOneKeyBookOnceAndHearTheSame() {
        List<Reply> replies =
                Clients.atOnce(16, client -> keyed.move(item, -1, "SOLD").is(201));

        assertThat(replies.stream().map(Reply::body).distinct()).hasSize(1);
        admin.get("/api/inventory/" + item).has("/quantity", 9);
    }

    @Test
    void aRepeatGetsTheFirstHeadersToo() {
        Reply first = keyed.post("/api/suppliers", "{'name':'Once'}").is(201);
        Reply again = keyed.post("/api/suppliers", "{ 'name': 'Once' }").is(201);

        assertThat(List.of(again.body(), again.header("Location"), again.header("ETag")))
                .containsExactly(first.body(), first.header("Location"), first.header("ETag"));
    }

    @Test
    void aRequestIsTheSameByWhatItSays() {
        keyed.book("{'itemId':'%s','change':2,'reason':'PURCHASE','unitCost':1.5}".formatted(item))
                .is(201);

        keyed.book("{'unitCost':'1.50','note':null,'reason':'purchase','change':2.0,'itemId':'%s'}".formatted(item))
                .is(201);

        admin.get("/api/inventory/" + item).has("/quantity", 12);
    }

    @Test
    void clearingAFieldIsNotTheSameAsLeavingItOut() {
        String address = "/api/suppliers/" + admin.supplier("Other");
        keyed.put(address, "{'name':'Other'}").is(200);

        keyed.put(address, "{'name':'Other','notes':null}").fails(409, "error.idempotency.key.reused");
    }

    @Test
    void theFingerprintHasOnlyTheFieldsThatWereSent() {
        keyed.move(item, -1, "SOLD").is(201);

        // Stored keys outlast an upgrade, so this form must never change.
        String said =
                "['POST','/api/stock-movements',{},[{'movements':[{'change':-1,'itemId':'%s','reason':'SOLD'}]},['movements']]]";
        assertThat(jdbc.sql("select fingerprint from idempotency_key")
                        .query(String.class)
                        .single())
                .isEqualTo(Digests.sha256(said.formatted(item).replace('\'', '"')));
    }

    @Test
    void aKeyBelongsToOneUserAndOneRequest() {
        keyed.move(item, -1, "SOLD").is(201);
        keyed.move(item, -2, "SOLD").fails(409, "error.idempotency.key.reused");
        Api.of(mvc, "clerk@example.com", "USER")
                .with("Idempotency-Key", "k1")
                .move(item, -2, "SOLD")
                .has("/0/quantityAfter", 7);
    }

    @Test
    void anErrorOrADryRunDoesNotUseAKeyUp() {
        keyed.move(item, -11, "SOLD").is(409);
        keyed.patch("/api/inventory/" + item + "/quantity?delta=-3&reason=SOLD&dryRun=true")
                .is(200);
        keyed.move(item, -1, "SOLD").has("/0/quantityAfter", 9);
    }

    @Test
    void aKeyExpiresAfterADay() {
        keyed.move(item, -1, "SOLD").is(201);
        admin.with("Idempotency-Key", "k2").move(item, -1, "SOLD").is(201);
        jdbc.sql("update idempotency_key set created_at = ?")
                .param(OffsetDateTime.now(ZoneOffset.UTC).minusHours(25))
                .update();

        keyed.move(item, -1, "SOLD").has("/0/quantityAfter", 7);
        keys.removeExpired();
        assertThat(jdbc.sql("select id from idempotency_key").query().singleColumn())
                .hasSize(1);
    }
}
