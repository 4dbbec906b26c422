package com.smartsupplypro.access.login;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.PropertyMapper;
import org.springframework.boot.security.oauth2.client.autoconfigure.OAuth2ClientProperties;
import org.springframework.boot.security.oauth2.client.autoconfigure.OAuth2ClientPropertiesMapper;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.oauth2.core.AuthenticationMethod;
import org.springframework.security.oauth2.core.AuthorizationGrantType;
import org.springframework.security.oauth2.core.ClientAuthenticationMethod;
import org.springframework.stereotype.Component;

/**
 * The providers that Spring's client properties name. Spring would ask each for its configuration at the start, and
 * not start while one is down. These are asked at their first login.
 */
@Component
@EnableConfigurationProperties(OAuth2ClientProperties.class)
class Providers implements ClientRegistrationRepository {
    static final String START = "/oauth2/authorization/";

    private final OAuth2ClientProperties settings;
    private final ProviderCalls calls;
    private final Map<String, ClientRegistration> known = new ConcurrentHashMap<>();

    record LoginProvider(String id, String name, String url) {}

    Providers(OAuth2ClientProperties settings, ProviderCalls calls) {
        this.settings = settings;
        this.calls = calls;
        OAuth2ClientProperties complete = new OAuth2ClientProperties();
        complete.getProvider().putAll(settings.getProvider());
        settings.getRegistration().forEach((id, client) -> {
            OAuth2ClientProperties.Provider provider = providerOf(id, client);
            if (provider == null || provider.getIssuerUri() == null) {
                complete.getRegistration().put(id, client);
            }
        });
        known.putAll(new OAuth2ClientPropertiesMapper(complete).asClientRegistrations());
    }

    List<LoginProvider> list() {
        return new TreeMap<>(settings.getRegistration())
                .entrySet().stream()
                        .map(client -> new LoginProvider(
                                client.getKey(), nameOf(client.getKey(), client.getValue()), START + client.getKey()))
                        .toList();
    }

    /** Throws while the provider cannot say how it is to be called. */
    @Override
    public @Nullable ClientRegistration findByRegistrationId(String id) {
        OAuth2ClientProperties.Registration client = settings.getRegistration().get(id);
        // Not computeIfAbsent: logins would queue behind a provider that hangs.
        if (client != null && !known.containsKey(id)) {
            known.putIfAbsent(id, discover(id, client));
        }
        return known.get(id);
    }

    private ClientRegistration discover(String id, OAuth2ClientProperties.Registration client) {
        OAuth2ClientProperties.Provider provider = Objects.requireNonNull(providerOf(id, client));
        ClientRegistration.Builder found =
                calls.discover(Objects.requireNonNull(provider.getIssuerUri())).registrationId(id);
        PropertyMapper ifSet = PropertyMapper.get();
        ifSet.from(provider::getAuthorizationUri).to(found::authorizationUri);
        ifSet.from(provider::getTokenUri).to(found::tokenUri);
        ifSet.from(provider::getUserInfoUri).to(found::userInfoUri);
        ifSet.from(provider::getUserInfoAuthenticationMethod)
                .as(AuthenticationMethod::new)
                .to(found::userInfoAuthenticationMethod);
        ifSet.from(provider::getJwkSetUri).to(found::jwkSetUri);
        ifSet.from(provider::getUserNameAttribute).to(found::userNameAttributeName);
        ifSet.from(client::getClientId).to(found::clientId);
        ifSet.from(client::getClientSecret).to(found::clientSecret);
        ifSet.from(client::getClientAuthenticationMethod)
                .as(ClientAuthenticationMethod::new)
                .to(found::clientAuthenticationMethod);
        ifSet.from(client::getAuthorizationGrantType)
                .as(AuthorizationGrantType::new)
                .to(found::authorizationGrantType);
        ifSet.from(client::getRedirectUri).to(found::redirectUri);
        ifSet.from(client::getScope).to(found::scope);
        return found.build();
    }

    private String nameOf(String id, OAuth2ClientProperties.Registration client) {
        ClientRegistration registration = known.get(id);
        String name = Objects.requireNonNullElse(
                client.getClientName(), registration == null ? id : registration.getClientName());
        return name.contains("://") ? id : name;
    }

    private OAuth2ClientProperties.@Nullable Provider providerOf(
            String id, OAuth2ClientProperties.Registration client) {
        return settings.getProvider().get(Objects.requireNonNullElse(client.getProvider(), id));
    }
}
