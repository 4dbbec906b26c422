package com.smartsupplypro.access.login;

import com.nimbusds.jwt.JWTParser;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import lombok.RequiredArgsConstructor;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenDecoderFactory;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenValidator;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.jose.jws.MacAlgorithm;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderFactory;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.stereotype.Component;

/** Verifies ID tokens under any of the standard algorithms. Spring by itself takes RS256 alone. */
@Component
@RequiredArgsConstructor
class IdTokens implements JwtDecoderFactory<ClientRegistration> {
    private final ProviderCalls calls;
    // Each holds its provider's keys.
    private final Map<String, JwtDecoder> byProvider = new ConcurrentHashMap<>();

    @Override
    public JwtDecoder createDecoder(ClientRegistration client) {
        return token -> sharedSecretAlgorithm(token, client)
                .map(algorithm -> bySecret(client, algorithm))
                .orElseGet(() -> byProvider.computeIfAbsent(client.getRegistrationId(), id -> byPublishedKeys(client)))
                .decode(token);
    }

    private JwtDecoder byPublishedKeys(ClientRegistration client) {
        NimbusJwtDecoder decoder = calls.keysAt(Objects.requireNonNull(
                        client.getProviderDetails().getJwkSetUri(), "The provider has no jwk-set-uri"))
                .jwsAlgorithms(allowed -> allowed.addAll(List.of(SignatureAlgorithm.values())))
                .build();
        decoder.setJwtValidator(JwtValidators.createDefaultWithValidators(List.of(new OidcIdTokenValidator(client))));
        decoder.setClaimSetConverter(OidcIdTokenDecoderFactory.createDefaultClaimTypeConverter());
        return decoder;
    }

    private static JwtDecoder bySecret(ClientRegistration client, MacAlgorithm algorithm) {
        OidcIdTokenDecoderFactory standard = new OidcIdTokenDecoderFactory();
        standard.setJwsAlgorithmResolver(any -> algorithm);
        return standard.createDecoder(client);
    }

    // Only where the provider says that it signs with the client's secret.
    private static Optional<MacAlgorithm> sharedSecretAlgorithm(String token, ClientRegistration client) {
        try {
            String name = JWTParser.parse(token).getHeader().getAlgorithm().getName();
            Object announced =
                    client.getProviderDetails().getConfigurationMetadata().get("id_token_signing_alg_values_supported");
            return announced instanceof List<?> names && names.contains(name)
                    ? Optional.ofNullable(MacAlgorithm.from(name))
                    : Optional.empty();
        } catch (ParseException e) {
            throw new BadJwtException("The ID token is malformed", e);
        }
    }
}
