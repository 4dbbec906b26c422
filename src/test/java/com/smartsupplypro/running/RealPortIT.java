package com.smartsupplypro.running;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Node;
import com.smartsupplypro.support.RawRequest;
import com.smartsupplypro.support.Reply;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What MockMvc cannot see: Tomcat's own refusals, the log, and the limits in a 256 MB heap. */
class RealPortIT {
    private static Node node;
    private static Api admin;
    private static String password;
    private static String token;

    @BeforeAll
    static void start() {
        node = new Node(
                Node.JAR,
                Node.QUICK_START,
                Databases.h2(),
                "--ssp.admin.password=",
                "--logging.level.org.springframework.jdbc.core=debug");
        node.port();
        password = node.output().replaceAll("(?s).*Password: (\\S+).*", "$1");
        token = node.anonymous()
                .basic(IntegrationTest.ADMIN, password)
                .post("/api/tokens", "{'name':'test'}")
                .is(201)
                .text("/token");
        admin = node.anonymous().bearer(token);
    }

    @AfterAll
    static void stop() {
        node.close();
    }

    @AfterEach
    void itGoesOnAnswering() {
        node.anonymous().get("/api/health").is(200).has("/database", "ok").has("/databaseProduct", "H2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "GET /api/%zz HTTP/1.1 > 400",
                "GET /api/a|b HTTP/1.1 > 400",
                "GET /api/a%2Fb HTTP/1.1 > 400",
                "GET //api/me HTTP/1.1 > 400",
                "GET /api/suppliers/search?name=%ff HTTP/1.1 > 400",
                "TRACE /api/me HTTP/1.1 > 405",
                "GET /api/me HTTP/3.0 > 505"
            })
    void whatTomcatOrTheFirewallRefusesIsInTheEnvelopeAndTheLog(String requestLine, int status) throws IOException {
        Reply reply = raw(requestLine, "", new byte[0]).is(status).isEnvelope();

        assertThat(node.output()).contains("[" + reply.text("/correlationId") + "]");
    }

    @Test
    void theCorrelationIdLeadsToTheSqlAndNoTextForgesALine() {
        String id = admin.post("/api/suppliers", "{'name':'Logged'}").is(201).header("X-Correlation-ID");
        admin.post("/api/suppliers", "{'a\\nFORGED':1}").is(400);
        node.anonymous().logIn(IntegrationTest.ADMIN, "wrong and secret").is(401);

        assertThat(node.output().lines())
                .anyMatch(line -> line.contains(id) && line.contains("insert into supplier"))
                .anyMatch(line -> line.contains("FORGED"))
                .noneMatch(line -> line.startsWith("FORGED"));
        assertThat(node.output()).containsOnlyOnce(password).doesNotContain(token, "wrong and secret");
    }

    @Test
    void forwardedHeadersDoNotCountUnlessConfigured() {
        assertThat(node.anonymous()
                        .with("X-Forwarded-Proto", "https")
                        .logIn(IntegrationTest.ADMIN, password)
                        .header("Set-Cookie"))
                .contains("HttpOnly")
                .doesNotContain("Secure");
    }

    @Test
    void everyLimitOfABodyIsRefused() throws IOException {
        String large = "{\"name\":\"" + "a".repeat(1 << 20) + "\"}";
        admin.post("/api/suppliers", large).fails(413, "error.limit.body").has("/error", "content_too_large");
        raw(
                        "POST /api/suppliers HTTP/1.1",
                        "Content-Type: application/json\r\nTransfer-Encoding: chunked\r\n",
                        (Integer.toHexString(large.length()) + "\r\n" + large + "\r\n0\r\n\r\n").getBytes(UTF_8))
                .fails(413, "error.limit.body");
        admin.post("/api/suppliers", "{'notes':" + "[".repeat(100_000)).fails(400, "error.limit.nesting");
        admin.post("/api/suppliers", "{'name':'A','leadTimeDays':" + "1".repeat(900_000) + "}")
                .fails(400, "error.limit.number");
        admin.post("/api/suppliers", "{'name':'A','address':'" + "a".repeat(2001) + "'}")
                .fails(400, "error.limit.text");
        admin.post("/api/inventory", "{'name':'A','supplierId':'x','price':1e7}")
                .fails(400, "error.limit.amount");
        admin.book(Collections.nCopies(1001, "{}").toArray(String[]::new)).fails(400, "error.limit.movements");
        admin.post("/api/purchase-orders", "{'lines':[{}" + ",{}".repeat(500) + "]}")
                .fails(400, "error.limit.lines");
        admin.get("/api/analytics/stock-value?start=1900-01-01&end=9999-12-31").fails(400, "error.limit.range");
    }

    @Test
    void everyLimitOfAFileIsRefused() {
        String large = "a".repeat((25 << 20) + 1);
        admin.upload("suppliers", large).fails(413, "error.limit.import.size");
        multipart("file", large).fails(413, "error.limit.import.size");
        admin.upload("suppliers", "name\n" + "a\n".repeat(200_001)).fails(413, "error.limit.import.rows");
        admin.upload("suppliers", "name\n" + ",".repeat(24 << 20)).fails(413, "error.limit.import.columns");
        admin.upload("suppliers", "€" + "a".repeat(24 << 20)).fails(413, "error.limit.import.line");
    }

    @Test
    void aFileComesAsAFormFieldWithALongNameOrWithAnyContentType() {
        multipart("file", "name\nFrom a form").has("/created", 1);
        multipart("other", "name\nLost").is(400).blames("file");
        admin.with("Content-Type", "application/x-www-form-urlencoded")
                .post("/api/imports/suppliers", "name\n100% A&B=C".getBytes(UTF_8))
                .has("/created", 1);

        assertThat(admin.get("/api/suppliers").rows("name")).contains("From a form", "100% A&B=C");
    }

    @Test
    void anImportThatIsCutOffStoresNothingAndOthersAreServedMeanwhile() throws IOException {
        byte[] file = IntStream.range(0, 20_000)
                .mapToObj(i -> "Cut " + i)
                .collect(Collectors.joining("\n", "name\n", "\n"))
                .getBytes(UTF_8);
        open("POST /api/imports/suppliers HTTP/1.1", "Content-Length: " + (file.length + 1) + "\r\n", file)
                .close();
        try (RawRequest request = open(
                "POST /api/imports/suppliers HTTP/1.1",
                "Accept: application/x-ndjson\r\nContent-Length: " + file.length + "\r\n",
                file)) {
            assertThat(new BufferedReader(new InputStreamReader(request.answer(), UTF_8))
                            .lines()
                            .anyMatch(line -> line.contains("\"done\":2000")))
                    .isTrue();
            admin.supplier("Meanwhile");
        }

        // This one waits for its turn behind the others.
        admin.upload("suppliers", "name\nAfterwards").is(200);
        assertThat(admin.get("/api/suppliers/search?name=cut").rows()).isEmpty();
    }

    private static Reply multipart(String field, String content) {
        return admin.with("Content-Type", "multipart/form-data; boundary=b")
                .post(
                        "/api/imports/suppliers",
                        ("--b\r\nContent-Disposition: form-data; name=\"" + field + "\"; filename=\"" + "ж".repeat(230)
                                        + ".csv\"\r\n\r\n" + content + "\r\n--b--\r\n")
                                .getBytes(UTF_8));
    }

    private static Reply raw(String requestLine, String headers, byte[] body) throws IOException {
        try (RawRequest request = open(requestLine, headers, body)) {
            return request.reply();
        }
    }

    private static RawRequest open(String requestLine, String headers, byte[] body) throws IOException {
        return new RawRequest(node.port(), requestLine, "Authorization: Bearer " + token + "\r\n" + headers, body);
    }
}
