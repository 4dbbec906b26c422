package com.smartsupplypro.purchasing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.junit5.GreenMailExtension;
import com.icegreen.greenmail.util.ServerSetupTest;
import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.Pdfs;
import com.smartsupplypro.support.Reply;
import com.smartsupplypro.support.ScriptedMailServer;
import com.zaxxer.hikari.HikariDataSource;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.test.context.TestPropertySource;

@TestPropertySource(properties = "spring.mail.host=127.0.0.1")
class SendingTest extends BuyingTest {
    @RegisterExtension
    static final GreenMailExtension MAIL = new GreenMailExtension(ServerSetupTest.SMTP.dynamicPort());

    @Autowired
    private JavaMailSenderImpl client;

    @Autowired
    private DataSource store;

    private static Path keys;

    @BeforeAll
    static void makeKeys(@TempDir Path folder) throws Exception {
        keys = ScriptedMailServer.selfSignedKeys(folder);
    }

    @BeforeEach
    void useOwnServer() {
        client.setUsername(null);
        client.setPassword(null);
        client.setPort(MAIL.getSmtp().getPort());
        admin.put("/api/suppliers/" + supplier, "{'name':'Acme','email':'sales@acme.example'}")
                .is(200);
    }

    @Test
    void aSuggestionIsDraftedInDollarsMailedReceivedAndPartlyReturned() throws Exception {
        admin.put("/api/company", "{'name':'Müller & Co','email':'buying@shop.example'}")
                .is(200);
        String abroad = admin.post("/api/suppliers", "{'name':'Abroad','email':'export@abroad.example'}")
                .id();
        offer(
                        abroad,
                        "'unitCost':1.75,'currency':'USD','packSize':12,'minimumOrder':20,'leadTimeDays':30,'preferred':true")
                .is(201);
        Reply draft = admin.post("/api/reorder-suggestions/orders");
        assertThat(draft.rows("supplierName", "currency", "lines/0/quantity", "total"))
                .containsExactly("Abroad USD 24 42.00");
        String order = draft.text("/0/id");

        act(order, "send")
                .has("/status", "ORDERED")
                .has("/sentTo", "export@abroad.example")
                .has("/expectedOn", calendar.today().plusDays(30));
        assertThat(admin.get("/api/audit-log?resourceId=" + order).rows("type"))
                .containsExactly("order.sent", "order.placed", "order.created");
        MimeMessage mail = MAIL.getReceivedMessages()[0];
        assertThat(mail.getSubject()).endsWith("00001, Müller & Co");
        assertThat(mail.getReplyTo()[0]).hasToString("buying@shop.example");
        assertThat(Pdfs.textOf(((Multipart) mail.getContent())
                        .getBodyPart(1)
                        .getInputStream()
                        .readAllBytes()))
                .contains("42.00 USD", "Deliver by")
                .doesNotContain("Draft");

        // 10 × 1.75 × 0.91 = 15.93 and 14 × 1.75 × 0.93 = 22.79, with 6.00 of freight. 5 of the 24 then leave at 44.72
        // × 5 ÷ 24 = 9.32.
        deliver(order, "receipts", "'exchangeRate':0.91,", "10").is(201);
        deliver(order, "receipts", "'exchangeRate':0.93,", "14").has("/status", "RECEIVED");
        admin.post(
                        "/api/revaluations",
                        "{'note':'Freight','landedCosts':[{'amount':6,'by':'VALUE','orderId':'" + order + "'}]}")
                .is(201);
        deliver(order, "returns", "", "5").has("/lines/0/returned", 5);
        assertThat(admin.get("/api/analytics/financial/summary?from=" + calendar.today() + "&to=" + calendar.today())
                        .values("purchasesCost", "cogsCost", "endingValue"))
                .isEqualTo("35.40 0.00 35.40");
        admin.checkLedger();
    }

    @Test
    void aDoubleClickSendsOnceAndADryRunNever() {
        String order = draft(1).id();
        refused(200, () -> act(order, "send?dryRun=true")).has("/status", "ORDERED");
        assertThat(MAIL.getReceivedMessages()).isEmpty();

        assertThat(Clients.statuses(Clients.atOnce(4, click -> act(order, "send"))))
                .isEqualTo(Map.of(200, 4L));
        assertThat(MAIL.getReceivedMessages()).hasSize(1);

        Api keyed = admin.with("Idempotency-Key", "again");
        Clients.atOnce(4, click -> keyed.post(ORDERS + "/" + order + "/send").is(200));
        calendar.pretend(
                Instant.now().plusSeconds(600),
                () -> keyed.post(ORDERS + "/" + order + "/send").is(200));
        assertThat(MAIL.getReceivedMessages()).hasSize(2);
    }

    @Test
    void noTextAddsAHeaderOrARecipient() throws Exception {
        String send = ORDERS + "/" + draft(1).id() + "/send";
        Stream.of("a@b.example\r\nBcc: c@d.example", "a@b.example,c@d.example", "x:a@b.example;", "a@b.example c")
                .forEach(to -> refused(400, () -> admin.post(send, Map.of("to", to)), "to"));
        admin.put("/api/company", Map.of("name", "X\", c@d.example, \"Y\u2028Bcc: c@d.example"))
                .is(200);

        refused(400, () -> admin.post(send, "{'language':'xx'}"), "language");
        admin.post(
                        send,
                        Map.of(
                                "language",
                                "de",
                                "to",
                                "a@b.example",
                                "message",
                                "Hi\r\nBcc: c@d.example\r\n.\r\nRCPT TO:<c@d.example>"))
                .is(200);

        assertThat(MAIL.getReceivedMessages()).hasSize(1);
        MimeMessage mail = MAIL.getReceivedMessages()[0];
        assertThat(mail.getAllRecipients()).extracting(Object::toString).containsExactly("a@b.example");
        assertThat(mail.getFrom()).hasSize(1);
        assertThat(mail.getSubject()).startsWith("Bestellung");
        assertThat((String) ((Multipart) mail.getContent()).getBodyPart(0).getContent())
                .endsWith("RCPT TO:<c@d.example>");
    }

    @Test
    void aClosedOrderOrASupplierWithoutAddressIsRefused() {
        String cancelled = act(draft(1).id(), "cancel").id();
        refused(409, () -> act(cancelled, "send"));
        admin.put("/api/suppliers/" + supplier, "{'name':'Acme','email':null}").is(200);
        String order = draft(1).id();
        refused(409, () -> act(order, "send"), "to");
    }

    @Test
    void aSlowServerHoldsNothingAndItsRefusalChangesNothing() throws Exception {
        String order = draft(1).id();
        String before = storedRows();
        try (ServerSocket slow = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            slow.setSoTimeout(30_000);
            client.setPort(slow.getLocalPort());
            CompletableFuture<Reply> sending = CompletableFuture.supplyAsync(() -> act(order, "send"));
            try (Socket call = slow.accept()) {
                HikariDataSource pool = store.unwrap(HikariDataSource.class);
                await().until(() -> pool.getHikariPoolMXBean().getActiveConnections() == 0);
                admin.send("PATCH", ORDERS + "/" + order + "?dryRun=true", "{'notes':'x'}")
                        .is(200);
                admin.put(ORDERS + "/" + order, body(2)).fails(409, "purchasing.send.under.way");
                call.getOutputStream().write("554 Not today\r\n".getBytes(UTF_8));
            }
            sending.get().fails(502, "purchasing.send.refused");
        }
        assertThat(storedRows()).isEqualTo(before);
    }

    @Test
    void theLoginAndTheMailGoOverTlsWhereItIsOffered() throws Exception {
        client.setUsername("shop");
        client.setPassword("secret");
        try (ScriptedMailServer server = new ScriptedMailServer(keys, "250 queued")) {
            client.setPort(server.port());
            admin.post(ORDERS + "/" + draft(1).id() + "/send", "{'to':'x@straße.example'}")
                    .is(200);
            assertThat(server.heard())
                    .containsSubsequence(
                            "STARTTLS",
                            "tls AUTH PLAIN "
                                    + Base64.getEncoder().encodeToString("shop\0shop\0secret".getBytes(UTF_8)),
                            "tls RCPT TO:<x@xn--strae-oqa.example>",
                            "tls DATA");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "250 queued,200,ORDERED,",
        "'',502,DRAFT,purchasing.send.unknown",
        "554 spam,502,DRAFT,purchasing.send.refused"
    })
    void aServerThatHangsUpIsTakenAtItsLastWord(String lastAnswer, int status, String after, String code)
            throws Exception {
        String order = draft(1).id();
        try (ScriptedMailServer server = new ScriptedMailServer(keys, lastAnswer)) {
            client.setPort(server.port());
            assertThat(act(order, "send").is(status).json().path("code").asString(null))
                    .isEqualTo(code);
        }
        admin.get(ORDERS + "/" + order).has("/status", after);
    }
}
