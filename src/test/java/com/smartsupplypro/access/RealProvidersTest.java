package com.smartsupplypro.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.LocalService;
import com.smartsupplypro.support.Reply;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.web.util.UriComponentsBuilder;

/** The service starts while its provider is down, and stays up for all of these tests. */
@ExtendWith(OutputCaptureExtension.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class RealProvidersTest {
    private static final String FAILED = "/login?error=sso";

    private static FakeProvider provider;
    private static LocalService service;

    @BeforeAll
    static void start() throws Exception {
        provider = new FakeProvider();
        provider.failing = "openid-configuration";
        String client = "spring.security.oauth2.client.";
        service = LocalService.on(
                Databases.h2(),
                client + "provider.work.issuer-uri=" + provider.issuer(),
                client + "registration.work.client-id=stock",
                client + "registration.work.client-secret=" + FakeProvider.SECRET,
                client + "registration.work.scope=openid,email",
                "ssp.sso.timeout=2s",
                "server.servlet.session.cookie.name=STOCK",
                "server.servlet.session.cookie.same-site=strict",
                "server.servlet.session.cookie.secure=true",
                "server.servlet.session.cookie.max-age=2h");
    }

    @AfterAll
    static void stop() {
        service.close();
        provider.close();
    }

    @AfterEach
    void heal() {
        provider.failing = "";
        provider.hanging = "";
    }

    @Test
    @Order(1)
    void passwordsWorkWhileTheProviderIsDown(CapturedOutput log) {
        service.admin().get("/api/me").is(200);
        assertThat(service.anonymous().get("/api/auth/providers").rows("name")).containsExactly("work");
        assertThat(service.anonymous().get("/oauth2/authorization/work").header("Location"))
                .isEqualTo(FAILED);
        assertThat(log).contains("Single sign-on failed: 503");
    }

    @ParameterizedTest
    @ValueSource(strings = {"RS256", "RS512", "PS256", "ES256", "HS256"})
    void anyStandardSignatureIsVerified(String algorithm) throws Exception {
        Reply start = begin(service.anonymous(), "/");
        assertLoggedIn(finish(start, start, algorithm, Map.of("email_verified", true)), "/");

        start = begin(service.anonymous(), "/");
        String token = tokenFor(start, algorithm, Map.of("email_verified", true));
        String other = tokenFor(start, algorithm, Map.of());
        provider.idToken = token.substring(0, token.lastIndexOf('.')) + other.substring(other.lastIndexOf('.'));
        assertThat(callBack(start, start).header("Location")).isEqualTo(FAILED);
    }

    @Test
    void entraVouchesForAnEmailWithAClaimOfItsOwn() throws Exception {
        assertLoggedIn(signOn("RS256", Map.of("xms_edov", true)), "/");
        assertLoggedIn(signOn("RS256", Map.of("xms_edov", "1")), "/");
        signOn("RS256", Map.of("xms_edov", false)).is(401);
        signOn("RS256", Map.of("xms_edov", true, "email_verified", false)).is(401);
        signOn("RS256", Map.of()).is(401);
    }

    @Test
    void aBadTokenLeadsToTheLoginPageAndItsCauseToTheLog(CapturedOutput log) throws Exception {
        long now = Instant.now().getEpochSecond();
        for (Reply back : List.of(
                signOn("RS256", Map.of("email_verified", true, "iat", now - 7200, "exp", now - 3600)),
                signOn("RS256", Map.of("email_verified", true, "aud", "another")),
                signOn("RS256", Map.of("email_verified", true, "iss", "http://127.0.0.1:1")),
                signOn("none", Map.of("email_verified", true)))) {
            assertThat(back.header("Location")).isEqualTo(FAILED);
        }
        assertThat(log).containsPattern("Single sign-on failed: .*expired");
    }

    @ParameterizedTest
    @ValueSource(strings = {"token", "user"})
    void soDoesAnEndpointThatFailsOrHangs(String endpoint, CapturedOutput log) throws Exception {
        provider.failing = endpoint;
        assertThat(signOn("RS256", Map.of("email_verified", true)).header("Location"))
                .isEqualTo(FAILED);
        provider.hanging = endpoint;
        assertThat(signOn("RS256", Map.of("email_verified", true)).header("Location"))
                .isEqualTo(FAILED);
        assertThat(log)
                .containsPattern("Single sign-on failed: .*503")
                .containsPattern("Single sign-on failed: .*I/O error");
    }

    @Test
    void twoTabsBothGetInAndEachReturnsToItsPage() throws Exception {
        Reply first = begin(service.anonymous(), "/orders");
        Reply second = begin(service.anonymous().sessionOf(first), "/items");
        Reply firstBack = finish(first, first, "RS256", Map.of("email_verified", true));
        assertLoggedIn(firstBack, "/orders");
        assertLoggedIn(finish(second, firstBack, "RS256", Map.of("email_verified", true)), "/items");
    }

    @Test
    void theCookieFollowsSpringsSettingsAndIsStillGuarded() {
        Reply login = service.anonymous().logIn(IntegrationTest.ADMIN, IntegrationTest.PASSWORD);
        assertThat(login.header("Set-Cookie"))
                .startsWith("STOCK=")
                .contains("SameSite=Strict", "Secure", "Max-Age=7200", "HttpOnly");
        service.anonymous()
                .sessionOf(login)
                .with("Sec-Fetch-Site", "cross-site")
                .post("/api/suppliers", "{'name':'A'}")
                .is(403);
    }

    private static Reply signOn(String algorithm, Map<String, Object> claims) throws Exception {
        Reply start = begin(service.anonymous(), "/");
        return finish(start, start, algorithm, claims);
    }

    private static Reply begin(Api browser, String returnTo) {
        return browser.get("/oauth2/authorization/work?return=" + returnTo).is(302);
    }

    private static Reply finish(Reply start, Reply cookie, String algorithm, Map<String, Object> claims)
            throws Exception {
        provider.idToken = tokenFor(start, algorithm, claims);
        return callBack(start, cookie);
    }

    private static Reply callBack(Reply start, Reply cookie) {
        return service.anonymous()
                .sessionOf(cookie)
                .get("/login/oauth2/code/work?code=c&state=" + parameter(start, "state"));
    }

    private static String tokenFor(Reply start, String algorithm, Map<String, Object> further) throws Exception {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> claims = new HashMap<>(Map.of(
                "iss",
                provider.issuer(),
                "sub",
                "subject",
                "aud",
                "stock",
                "iat",
                now,
                "exp",
                now + 600,
                "email",
                IntegrationTest.ADMIN,
                "nonce",
                parameter(start, "nonce")));
        claims.putAll(further);
        return provider.sign(algorithm, claims);
    }

    private static String parameter(Reply start, String name) {
        return UriComponentsBuilder.fromUriString(start.header("Location"))
                .build()
                .getQueryParams()
                .getFirst(name);
    }

    private static void assertLoggedIn(Reply back, String page) {
        assertThat(back.is(302).header("Location")).isEqualTo(page);
        service.anonymous().sessionOf(back).get("/api/me").has("/email", IntegrationTest.ADMIN);
    }
}
