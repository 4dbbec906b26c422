package com.smartsupplypro.access.login;

import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.http.client.ClientHttpRequestFactory;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.http.converter.FormHttpMessageConverter;
import org.springframework.security.oauth2.client.endpoint.RestClientAuthorizationCodeTokenResponseClient;
import org.springframework.security.oauth2.client.http.OAuth2ErrorResponseErrorHandler;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.client.userinfo.DefaultOAuth2UserService;
import org.springframework.security.oauth2.core.http.converter.OAuth2AccessTokenResponseHttpMessageConverter;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestTemplate;

/** The calls that a single sign-on makes to its provider. None of them waits without end. */
@Component
@SuppressWarnings("removal") // For keys and user info, Spring Security takes nothing but a RestTemplate.
class ProviderCalls {
    private final Supplier<ClientHttpRequestFactory> requests;

    ProviderCalls(@Value("${ssp.sso.timeout}") Duration timeout) {
        requests = SingletonSupplier.of(() -> {
            JdkClientHttpRequestFactory factory = new JdkClientHttpRequestFactory(HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .followRedirects(HttpClient.Redirect.NORMAL)
                    .connectTimeout(timeout)
                    .build());
            factory.setReadTimeout(timeout);
            return factory;
        });
    }

    ClientRegistration.Builder discover(String issuer) {
        Map<String, Object> configuration;
        try {
            configuration = RestClient.builder()
                    .requestFactory(requests.get())
                    .build()
                    .get()
                    .uri(URI.create(
                            StringUtils.trimTrailingCharacter(issuer, '/') + "/.well-known/openid-configuration"))
                    .retrieve()
                    .body(new ParameterizedTypeReference<>() {});
        } catch (HttpClientErrorException notThere) {
            // Spring also knows the rarer addresses of RFC 8414, and waits 30 seconds for each.
            return ClientRegistrations.fromIssuerLocation(issuer);
        }
        if (configuration == null || !issuer.equals(configuration.get("issuer"))) {
            throw new IllegalStateException("The configuration at " + issuer + " is that of another issuer");
        }
        return ClientRegistrations.fromOidcConfiguration(configuration);
    }

    RestClientAuthorizationCodeTokenResponseClient tokens() {
        RestClientAuthorizationCodeTokenResponseClient tokens = new RestClientAuthorizationCodeTokenResponseClient();
        tokens.setRestClient(RestClient.builder()
                .requestFactory(requests.get())
                .configureMessageConverters(converters -> converters
                        .addCustomConverter(new FormHttpMessageConverter())
                        .addCustomConverter(new OAuth2AccessTokenResponseHttpMessageConverter()))
                .defaultStatusHandler(new OAuth2ErrorResponseErrorHandler())
                .build());
        return tokens;
    }

    DefaultOAuth2UserService userInfo() {
        RestTemplate http = plain();
        http.setErrorHandler(new OAuth2ErrorResponseErrorHandler());
        DefaultOAuth2UserService users = new DefaultOAuth2UserService();
        users.setRestOperations(http);
        return users;
    }

    NimbusJwtDecoder.JwkSetUriJwtDecoderBuilder keysAt(String address) {
        return NimbusJwtDecoder.withJwkSetUri(address).restOperations(plain());
    }

    private RestTemplate plain() {
        return new RestTemplate(requests.get());
    }
}
