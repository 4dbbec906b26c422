package com.smartsupplypro.running;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.LocalService;
import com.standardwebhooks.Webhook;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gives the examples of the manual to the programs that they are for, where those are installed. */
class ManualExamplesTest {
    private static final Path NGINX = Path.of("/usr/sbin/nginx");
    private static final Path SYSTEMD_ANALYZE = Path.of("/usr/bin/systemd-analyze");

    @TempDir
    Path folder;

    @Test
    void systemdFindsNoFaultInTheUnit() throws Exception {
        assumeTrue(Files.isExecutable(SYSTEMD_ANALYZE));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Path unit = Files.writeString(
                folder.resolve("smart-supply-pro.service"),
                example("recipes/going-live", "ini").replace("/usr/bin/java", java));

        Process check = new ProcessBuilder(SYSTEMD_ANALYZE.toString(), "verify", unit.toString())
                .redirectErrorStream(true)
                .start();

        // An unknown key or value is only a warning.
        assertThat(new String(check.getInputStream().readAllBytes(), UTF_8)).doesNotContain("smart-supply-pro");
        assertThat(check.waitFor()).isZero();
    }

    @Test
    void aBrowserLogsInThroughNginxOnAnyPort() throws Exception {
        assumeTrue(Files.isExecutable(NGINX));
        try (LocalService service = LocalService.on(Databases.h2(), "server.forward-headers-strategy=native")) {
            int port = freePort();
            Process nginx = startNginx(
                    port, example("recipes/going-live", "nginx").replace("8081", Integer.toString(service.port())));
            try {
                Api browser = Api.onPort(port).with("Origin", "http://127.0.0.1:" + port);
                await().ignoreExceptions()
                        .until(() -> browser.get("/api/health").status() == 200);

                Api session = browser.sessionOf(browser.logIn(IntegrationTest.ADMIN, IntegrationTest.PASSWORD)
                        .is(200));

                session.supplier("Acme");
                assertThat(session.get("/api/exports/suppliers").is(200).body()).contains("Acme");
            } finally {
                nginx.destroy();
                nginx.waitFor();
            }
        }
    }

    @Test
    void theReceiverTakesOnlyWhatIsSignedWithItsSecret() throws Exception {
        assumeTrue(Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(path -> Files.isExecutable(Path.of(path, "node"))));
        String secret = "whsec_" + Base64.getEncoder().encodeToString(new byte[32]);
        int port = freePort();
        ProcessBuilder script = new ProcessBuilder(
                "node",
                Files.writeString(folder.resolve("receiver.mjs"), example("reference/events", "js"))
                        .toString());
        script.environment().putAll(Map.of("SECRET", secret, "PORT", Integer.toString(port)));
        Process receiver = script.start();
        try {
            long now = Instant.now().getEpochSecond();
            Api sender = Api.onPort(port)
                    .with("webhook-id", "evt_1")
                    .with("webhook-timestamp", Long.toString(now))
                    .with("webhook-signature", new Webhook(secret).sign("evt_1", now, "[1]"));
            await().ignoreExceptions().until(() -> sender.post("/", "[1]").status() == 204);
            assertThat(sender.post("/", "[2]").status()).isEqualTo(401);
        } finally {
            receiver.destroy();
        }
    }

    private Process startNginx(int port, String location) throws IOException {
        Path configuration = Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; master_process off; pid nginx.pid;
                events {}
                http {
                    access_log off;
                    client_body_temp_path .; proxy_temp_path .; fastcgi_temp_path .; uwsgi_temp_path .; scgi_temp_path .;
                    server { listen 127.0.0.1:%s; %s }
                }""".formatted(port, location));
        return new ProcessBuilder(
                        NGINX.toString(), "-p", folder.toString(), "-e", "error.log", "-c", configuration.toString())
                .start();
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private static String example(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Path.of("docs", page + ".md")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
