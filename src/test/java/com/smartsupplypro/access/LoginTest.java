package com.smartsupplypro.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.web.util.UriUtils;

class LoginTest extends IntegrationTest {
    private static final AtomicInteger USERS = new AtomicInteger();

    private final String email = "clerk" + USERS.incrementAndGet() + "@example.com";

    @Test
    void aCookieLastsFromLoginToLogout() {
        Reply login = anonymous
                .logIn(ADMIN.toUpperCase(Locale.ROOT), PASSWORD)
                .is(200)
                .has("/email", ADMIN);
        assertThat(login.header("Set-Cookie"))
                .startsWith("SESSION=")
                .contains("HttpOnly", "SameSite=Lax")
                .doesNotContain("Secure");
        Api first = anonymous.sessionOf(login);
        first.get("/api/me/authorities").has("", "[\"ROLE_ADMIN\"]");

        Api second = anonymous.sessionOf(first.logIn(ADMIN, PASSWORD));
        first.get("/api/me").is(401);
        second.get("/api/me").is(200);
        second.post("/api/auth/logout").is(204);
        second.get("/api/me").fails(401, "error.unauthorized");
        assertThat(second.post("/logout").is(302).header("Location")).isEqualTo("/login");
    }

    @Test
    void anIdleSessionEnds() {
        Api browser = anonymous.sessionOf(anonymous.logIn(ADMIN, PASSWORD));
        jdbc.sql("update spring_session set last_access_time = last_access_time - 3601000")
                .update();

        browser.get("/api/me").is(401);
    }

    @Test
    void aDemotedOrDisabledUserLosesEveryWayIn() {
        String address = addUser("ADMIN");
        Api byPassword = anonymous.basic(email, PASSWORD);
        List<Api> ways = List.of(
                byPassword,
                anonymous.sessionOf(anonymous.logIn(email, PASSWORD)),
                anonymous.bearer(byPassword.post("/api/tokens", "{'name':'t'}").text("/token")));
        ways.forEach(way -> way.get("/api/users").is(200));

        admin.put(address, "{'role':'viewer'}").is(200);
        ways.forEach(way -> way.get("/api/users").is(403));
        admin.put(address, "{'enabled':false}").is(200);
        ways.forEach(way -> way.get("/api/me").is(401));
    }

    @Test
    void aFormThatWasOpenedEarlierDoesNotEnableAUserAgain() {
        String address = addUser("USER");
        Reply opened = admin.get(address).has("/version", 0);

        admin.put(address, "{'enabled':false}").is(200).has("/version", 1);

        admin.put(address, opened.bytes()).fails(409, "error.concurrent.modification");
        admin.with("If-Match", opened.header("ETag"))
                .put(address, "{'enabled':true}")
                .is(412);
        admin.get(address).has("/enabled", false);
        admin.put(address, "{'version':1,'enabled':true}").is(200).has("/enabled", true);
    }

    @Test
    void ofTwoAdministratorsWhoDemoteEachOtherOneStays() {
        addUser("ADMIN");
        List<String> ids = admin.get("/api/users").rows("id");

        assertThat(Clients.statuses(Clients.atOnce(2, i -> admin.put("/api/users/" + ids.get(i), "{'role':'USER'}"))))
                .isEqualTo(Map.of(200, 1L, 409, 1L));
        assertThat(admin.get("/api/users").rows("role")).containsExactlyInAnyOrder("ADMIN", "USER");
    }

    @Test
    void aPasswordChangeEndsTheOtherSessions() {
        addUser("VIEWER");
        Api here = anonymous.sessionOf(anonymous.logIn(email, PASSWORD));
        Api elsewhere = anonymous.sessionOf(anonymous.logIn(email, PASSWORD));
        String change = "{'currentPassword':'%s','newPassword':'%s','confirmPassword':'%s'}";
        String next = " spaces count: ä ";

        here.put("/api/me/password", change.formatted(PASSWORD, "short", "other"))
                .blames("newPassword");
        here.put("/api/me/password", change.formatted(PASSWORD, next, "other")).blames("confirmPassword");
        here.put("/api/me/password", change.formatted("wrong", next, next))
                .is(400)
                .blames("currentPassword");
        here.put("/api/me/password", change.formatted(PASSWORD, next, next)).is(204);

        here.get("/api/me").is(200);
        elsewhere.get("/api/me").is(401);
        anonymous.basic(email, PASSWORD).get("/api/me").is(401);
        anonymous.basic(email, next).get("/api/me").is(200);
    }

    @Test
    void aTokenIsShownOnceAndWorksUntilItExpiresOrIsRevoked() {
        Reply created = admin.post("/api/tokens", "{'name':'scanner'}").is(201);
        String token = created.text("/token");
        anonymous.bearer(token).get("/api/me").has("/email", ADMIN);
        assertThat(storedRows() + admin.get("/api/tokens").body())
                .contains("scanner")
                .doesNotContain(token, PASSWORD);

        Api.of(mvc, email, "ADMIN").delete(created.header("Location")).is(404);
        admin.delete(created.header("Location")).is(204);
        anonymous.bearer(token).get("/api/me").fails(401, "error.unauthorized");

        String yesterday = "{'name':'old','expiresAt':'" + calendar.today().minusDays(1) + "'}";
        admin.post("/api/tokens", yesterday).is(400).blames("expiresAt");
        daysAgo(
                3,
                () -> anonymous
                        .bearer(admin.post("/api/tokens", yesterday).text("/token"))
                        .get("/api/me")
                        .is(401));
    }

    @Test
    void tenWrongPasswordsPauseOneAddressOnly() {
        addUser("USER");
        List<Reply> guesses = Clients.atOnce(
                13,
                i -> i % 2 == 0
                        ? anonymous.logIn(email, "guess")
                        : anonymous
                                .basic(email.toUpperCase(Locale.ROOT), "guess")
                                .get("/api/me"));

        assertThat(Clients.statuses(guesses)).isEqualTo(Map.of(401, 10L, 429, 3L));
        assertThat(anonymous
                        .logIn(email, PASSWORD)
                        .fails(429, "error.limit.login.attempts")
                        .header("Retry-After"))
                .matches("\\d+");
        Api.of(mvc, request -> {
                    request.setRemoteAddr("192.0.2.1");
                    return request;
                })
                .logIn(email, PASSWORD)
                .is(200);
    }

    @Test
    void anUnknownUserLooksLikeAWrongPassword() {
        assertThat(anonymous.logIn(email, "guess").is(401).values("message", "code"))
                .isEqualTo(anonymous.logIn(ADMIN, "guess").is(401).values("message", "code"));
        anonymous.basic("a\0b", "guess").get("/api/me").is(401);
        anonymous.with("Cookie", "SESSION=AAAA").get("/api/me").is(401);
    }

    @Test
    void anEmailIsUniqueAndFixed() {
        String address = addUser("USER");

        admin.post("/api/users", Map.of("email", email.toUpperCase(Locale.ROOT), "fullName", "Twin", "role", "USER"))
                .is(409)
                .blames("email");
        admin.put(address, admin.get(address).bytes()).is(200);
        admin.put(address, "{'email':'other@example.com'}").is(400).blames("email");
    }

    @ParameterizedTest
    @CsvSource({
        "Origin, http://localhost, 201",
        "Origin, " + FRIEND + ", 201",
        "Sec-Fetch-Site, same-origin, 201",
        "User-Agent, curl, 201",
        "Origin, https://other.example.com, 403",
        "Origin, http://localhost:3000, 403",
        "Origin, null, 403",
        "Sec-Fetch-Site, same-site, 403"
    })
    void onlyOwnAndListedPagesMayWriteWithTheCookie(String header, String value, int status) {
        anonymous
                .sessionOf(anonymous.logIn(ADMIN, PASSWORD))
                .with(header, value)
                .post("/api/suppliers", "{'name':'A'}")
                .is(status);
    }

    @Test
    void aListedOriginCanReadErrorsAndTheirHeaders() {
        Reply refused = anonymous.with("Origin", FRIEND).get("/api/me").is(401);
        assertThat(refused.header("Access-Control-Allow-Credentials")).isEqualTo("true");
        assertThat(refused.header("Access-Control-Expose-Headers"))
                .contains("X-Correlation-ID", "ETag", "Location", "Link");
        assertThat(refused.header("Content-Security-Policy")).contains("default-src 'self'", "frame-ancestors 'none'");

        Api preflight = anonymous.with("Access-Control-Request-Method", "PUT");
        assertThat(preflight
                        .with("Origin", FRIEND)
                        .send("OPTIONS", "/api/suppliers/x", null)
                        .is(200)
                        .header("Access-Control-Allow-Origin"))
                .isEqualTo(FRIEND);
        preflight
                .with("Origin", "https://other.example.com")
                .send("OPTIONS", "/api/suppliers/x", null)
                .fails(403, "error.forbidden");
    }

    private String addUser(String role) {
        return admin.post("/api/users", Map.of("email", email, "fullName", "Clerk", "role", role, "password", PASSWORD))
                .is(201)
                .header("Location");
    }

    @ParameterizedTest
    @CsvSource({
        "/items?page=2, true", "http://localhost/items, true", "http://localhost, true", FRIEND + "/bye, true",
        "//other.example.com, false", "/\\other.example.com, false", "'/\t/other.example.com', false",
                "http://localhost:1/, false",
        "http://localhost@other.example.com, false", FRIEND + ".example.org, false", "javascript:1, false", "'', false"
    })
    void aLogoutReturnsToThisServiceOrAListedOriginOnly(String wanted, boolean honoured) {
        assertThat(anonymous
                        .post("/logout?return=" + UriUtils.encode(wanted, UTF_8))
                        .is(302)
                        .header("Location"))
                .isEqualTo(honoured ? wanted : "/login");
    }
}
