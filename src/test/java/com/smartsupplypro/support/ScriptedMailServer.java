package com.smartsupplypro.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** Takes one call on loopback. It offers STARTTLS with a self-signed certificate and then a login, and ends as it is told. */
public final class ScriptedMailServer implements AutoCloseable {
    private static final String PASSWORD = "changeit";

    private final ServerSocket door = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final List<String> heard = new CopyOnWriteArrayList<>();

    /** It gives this answer to the mail, or none if that is empty, and hangs up. */
    public ScriptedMailServer(Path keys, String lastAnswer) throws IOException {
        door.setSoTimeout(60_000);
        new Thread(() -> {
                    try (Socket call = door.accept()) {
                        say(call, "220 ready");
                        if (talk(call, "250-hello\r\n250 STARTTLS", "", lastAnswer)) {
                            try (Socket secured = tlsOf(keys).getSocketFactory().createSocket(call, null, true)) {
                                talk(secured, "250-hello\r\n250 AUTH PLAIN", "tls ", lastAnswer);
                            }
                        }
                    } catch (Exception e) {
                        heard.add(e.toString());
                    }
                })
                .start();
    }

    public static Path selfSignedKeys(Path folder) throws IOException, InterruptedException {
        Path file = folder.resolve("keys.p12");
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=relay.example",
                        "-storepass",
                        PASSWORD,
                        "-keystore",
                        file.toString())
                .start();
        assertThat(keytool.waitFor()).isZero();
        return file;
    }

    public int port() {
        return door.getLocalPort();
    }

    /** The commands, with "tls " before those that came encrypted. */
    public List<String> heard() {
        return heard;
    }

    @Override
    public void close() throws IOException {
        door.close();
    }

    /** Tells whether it is to go on with TLS. */
    private boolean talk(Socket call, String greeting, String mark, String lastAnswer) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(call.getInputStream(), UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            heard.add(mark + line);
            if (line.equals("STARTTLS")) {
                say(call, "220 go ahead");
                return true;
            } else if (line.equals("DATA")) {
                say(call, "354 go ahead");
                lines.lines().takeWhile(text -> !text.equals(".")).forEach(text -> {});
                if (!lastAnswer.isEmpty()) {
                    say(call, lastAnswer);
                }
                return false;
            }
            say(call, line.startsWith("EHLO") ? greeting : line.startsWith("AUTH") ? "235 welcome" : "250 fine");
        }
        return false;
    }

    private static void say(Socket call, String answer) throws IOException {
        call.getOutputStream().write((answer + "\r\n").getBytes(UTF_8));
    }

    private static SSLContext tlsOf(Path keys) throws Exception {
        KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(KeyStore.getInstance(keys.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(managers.getKeyManagers(), null, null);
        return context;
    }
}
