package com.smartsupplypro.running;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Node;
import com.smartsupplypro.support.Receiver;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebhookTlsIT {
    private static final String PASSWORD = "only for this test";

    @TempDir
    Path folder;

    @Test
    void anEventReachesAReceiverWithATrustedCertificateForItsHostAndNoOther() throws Exception {
        Path trusted = folder.resolve("trusted.p12");
        SSLContext right = identity("ip:127.0.0.1", trusted, "right");
        SSLContext misnamed = identity("dns:other.example", trusted, "misnamed");
        SSLContext unknown = identity("ip:127.0.0.1", folder.resolve("unknown.p12"), "unknown");
        List<String> options = new ArrayList<>(Node.QUICK_START);
        options.addAll(
                List.of("-Djavax.net.ssl.trustStore=" + trusted, "-Djavax.net.ssl.trustStorePassword=" + PASSWORD));

        try (Receiver receiver = Receiver.overTls(right);
                Node node = new Node(
                        Node.JAR,
                        options,
                        Map.of(
                                "ssp.data-dir",
                                folder.resolve("data").toString(),
                                "ssp.webhook.allowed-hosts",
                                "127.0.0.1"))) {
            Api admin = node.admin();
            String secret = admin.post("/api/webhooks", Map.of("url", receiver.url(), "types", List.of("supplier.*")))
                    .is(201)
                    .text("/secret");
            admin.supplier("Acme");

            assertThat(receiver.awaitCalls(1))
                    .singleElement()
                    .matches(call -> call.text("/data/name").equals("Acme") && call.isSignedWith(secret));
            for (SSLContext wrong : List.of(misnamed, unknown)) {
                try (Receiver stranger = Receiver.overTls(wrong)) {
                    admin.post(admin.post("/api/webhooks", Map.of("url", stranger.url(), "enabled", false))
                                            .header("Location")
                                    + "/test")
                            .has("/outcome", "TLS_FAILED");
                    assertThat(stranger.calls()).isEmpty();
                }
            }
        }
    }

    /** Adds a self-signed certificate to the file, and gives a server's side of it. */
    private static SSLContext identity(String host, Path file, String alias) throws Exception {
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-alias",
                        alias,
                        "-dname",
                        "CN=" + alias,
                        "-ext",
                        "san=" + host,
                        "-keystore",
                        file.toString(),
                        "-storepass",
                        PASSWORD)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(keytool.waitFor()).isZero();
        KeyStore own = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
        for (String other : Collections.list(own.aliases())) {
            if (!other.equals(alias)) {
                own.deleteEntry(other);
            }
        }
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(own, PASSWORD.toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), null, null);
        return tls;
    }
}
