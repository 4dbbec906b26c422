package com.smartsupplypro.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import com.smartsupplypro.support.Reply;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.text.ParseException;
import java.util.List;
import java.util.Map;

/** An OIDC provider on loopback that signs as it is told, and whose endpoints can fail or hang. */
final class FakeProvider implements AutoCloseable {
    static final String SECRET = "the client's secret, long enough for an HMAC";

    private final RSAKey rsa = new RSAKeyGenerator(2048).generate();
    private final ECKey ec = new ECKeyGenerator(Curve.P_256).generate();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    volatile String failing = "";
    volatile String hanging = "";
    volatile String idToken;

    FakeProvider() throws IOException, JOSEException {
        server.createContext("/", this::answer);
        server.start();
    }

    String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    String sign(String algorithm, Map<String, Object> claims) throws JOSEException, ParseException {
        if (algorithm.equals("none")) {
            return new PlainJWT(JWTClaimsSet.parse(claims)).serialize();
        }
        SignedJWT token = new SignedJWT(new JWSHeader(JWSAlgorithm.parse(algorithm)), JWTClaimsSet.parse(claims));
        token.sign(
                switch (algorithm.charAt(0)) {
                    case 'E' -> new ECDSASigner(ec);
                    case 'H' -> new MACSigner(SECRET);
                    default -> new RSASSASigner(rsa);
                });
        return token.serialize();
    }

    private void answer(HttpExchange call) throws IOException {
        String endpoint = call.getRequestURI().getPath().replaceAll(".*/", "");
        if (endpoint.equals(hanging)) {
            return;
        }
        Object body = switch (endpoint) {
            case "token" -> Map.of("access_token", "a", "token_type", "Bearer", "id_token", idToken);
            case "keys" -> new JWKSet(List.of(rsa, ec)).toJSONObject();
            case "user" -> Map.of("sub", "subject");
            default ->
                Map.of(
                        "issuer", issuer(),
                        "authorization_endpoint", issuer() + "/authorize",
                        "token_endpoint", issuer() + "/token",
                        "userinfo_endpoint", issuer() + "/user",
                        "jwks_uri", issuer() + "/keys",
                        "subject_types_supported", List.of("public"),
                        "id_token_signing_alg_values_supported", List.of("RS256", "PS256", "ES256", "HS256"));
        };
        call.getResponseHeaders().set("Content-Type", "application/json");
        call.sendResponseHeaders(endpoint.equals(failing) ? 503 : 200, 0);
        try (OutputStream out = call.getResponseBody()) {
            out.write(Reply.JSON.writeValueAsBytes(body));
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
