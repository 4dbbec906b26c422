package com.smartsupplypro.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.net.InetAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.springframework.test.context.TestPropertySource;

@TestPropertySource(properties = "ssp.require-contact-name=true")
@Tag("once")
class SingleSignOnTest extends IntegrationTest {
    private static final MockOAuth2Server PROVIDER = new MockOAuth2Server();

    private String subject = "first holder";

    @DynamicPropertySource
    static void nameProvider(DynamicPropertyRegistry settings) {
        PROVIDER.start(InetAddress.getLoopbackAddress(), 0);
        settings.add(
                "spring.security.oauth2.client.provider.work.issuer-uri",
                () -> PROVIDER.issuerUrl("work").toString());
        settings.add("spring.security.oauth2.client.registration.work.client-id", () -> "stock");
        settings.add("spring.security.oauth2.client.registration.work.client-secret", () -> "mock");
        settings.add("spring.security.oauth2.client.registration.work.scope", () -> "openid,email");
    }

    @AfterAll
    static void stopProvider() {
        PROVIDER.shutdown();
    }

    @ParameterizedTest
    @CsvSource({"'', /", FRIEND + "/stock, " + FRIEND + "/stock", FRIEND + ".example.org, /", "//other.example.com, /"})
    void aKnownUserGetsInAndReturnsOnlyToAListedOrigin(String wanted, String target) {
        Reply back = signOn(anonymous, "ADMIN@example.com", true, wanted).is(302);

        assertThat(back.header("Location")).isEqualTo(target);
        anonymous.sessionOf(back).get("/api/me").has("/role", "ADMIN");
    }

    @ParameterizedTest
    @CsvSource({
        "stranger@example.com, true",
        "disabled@example.com, true",
        "admin@example.com, false",
        "adm\u0131n@example.com, true"
    })
    void anybodyElseStaysOut(String email, boolean verified) {
        admin.post("/api/users", "{'email':'disabled@example.com','fullName':'Former','role':'USER','enabled':false}")
                .is(201);

        signOn(anonymous, email, verified, "").fails(401, "error.unauthorized");
        assertThat(signOn(anonymous.with("Accept", "text/html"), email, verified, "")
                        .header("Location"))
                .isEqualTo("/login?error=sso");
    }

    @Test
    void anotherHolderOfTheAddressStaysOutUntilTheBindingIsCleared() {
        String user = admin.post("/api/users", "{'email':'buyer@example.com','fullName':'Buyer','role':'USER'}")
                .header("Location");
        signOn(anonymous, "buyer@example.com", true, "").is(302);
        admin.put(user, admin.get(user).bytes()).has("/ssoIssuer", PROVIDER.issuerUrl("work"));

        subject = "next holder";
        signOn(anonymous, "buyer@example.com", true, "").is(401);
        admin.delete(user + "/sso-binding").is(204);
        assertThat(admin.get("/api/audit-log?type=user.updated").rows("actor", "data/changes/ssoIssuer/to"))
                .map(row -> row.replaceFirst("http.*", "provider"))
                .containsExactly(ADMIN + " null", "buyer@example.com provider");
        signOn(anonymous, "buyer@example.com", true, "").is(302);

        subject = "first holder";
        signOn(anonymous, "buyer@example.com", true, "").is(401);
    }

    @Test
    void theProvidersAreListedAndAnotherIsNotFound() {
        assertThat(anonymous.get("/api/auth/providers").rows("name", "url"))
                .containsExactly("work /oauth2/authorization/work");
        anonymous.get("/oauth2/authorization/other").fails(404, "error.not.found");
    }

    // Here because this context has its own settings anyway.
    @Test
    void aContactNameCanBeRequired() {
        admin.post("/api/suppliers", "{'name':'A'}").blames("contactName");
        admin.upload("suppliers", "name\nA").blames("rows[2].contactName");
    }

    private Reply signOn(Api browser, String email, boolean verified, String returnTo) {
        PROVIDER.enqueueCallback(new DefaultOAuth2TokenCallback(
                "work", subject, "JWT", List.of("stock"), Map.of("email", email, "email_verified", verified), 60));
        Reply start =
                browser.get("/oauth2/authorization/work?return=" + returnTo).is(302);
        URI provider = URI.create(start.header("Location"));
        URI callback = URI.create(Api.onPort(provider.getPort())
                .get(provider.getRawPath() + "?" + provider.getRawQuery())
                .is(302)
                .header("Location"));
        Reply back = browser.sessionOf(start).get(callback.getRawPath() + "?" + callback.getRawQuery());
        anonymous.sessionOf(start).get("/api/me").is(401);
        return back;
    }
}
