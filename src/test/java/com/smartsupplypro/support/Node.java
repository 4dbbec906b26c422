package com.smartsupplypro.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.condition.OS;

/** The packaged jar as a process of its own, on a loopback port. */
public final class Node implements AutoCloseable {
    public static final String QUICK_OPTIONS =
            "@" + Path.of("src/test/quick-jvm.args").toAbsolutePath();
    public static final String QUICK_COMPILER =
            "-XX:CompilerDirectivesFile=" + Path.of("src/test/quick-jvm.json").toAbsolutePath();
    public static final List<String> QUICK_START = List.of(QUICK_OPTIONS, QUICK_COMPILER, "-Xmx256m");
    public static final Path JAR = Path.of(System.getProperty("jar", "target/smart-supply-pro.jar"));
    private static final Pattern ADDRESS = Pattern.compile("is at http://127\\.0\\.0\\.1:(\\d+)");

    private final Process process;
    private final Path output;
    private int port;

    public Node(Path jar, List<String> jvmOptions, Map<String, String> store, String... arguments) {
        output = Uncheck.get(
                () -> Files.createTempFile(Files.createDirectories(Path.of("target/nodes")), "node-", ".log"));
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(jvmOptions);
        command.addAll(List.of("-jar", jar.toAbsolutePath().toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(output.getParent().toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().putAll(Map.of("SERVER_PORT", "0", "SSP_ADMIN_PASSWORD", IntegrationTest.PASSWORD));
        store.forEach((name, value) ->
                builder.environment().put(name.toUpperCase(Locale.ROOT).replaceAll("[-.]", "_"), value));
        process = Uncheck.get(builder::start);
    }

    /** Unpacked and with its class archive, where the script for that can run, since it then starts in half the time. */
    public static Node on(Map<String, String> store, String... arguments) {
        if (OS.WINDOWS.isCurrentOs()) {
            return new Node(JAR, QUICK_START, store, arguments);
        }
        ClassArchive app = ClassArchive.ofThisBuild();
        return new Node(
                app.jar(),
                Stream.concat(QUICK_START.stream(), Stream.of(app.option())).toList(),
                store,
                arguments);
    }

    /** Waits until the port is open. */
    public synchronized int port() {
        if (port == 0) {
            await().atMost(Duration.ofMinutes(10))
                    .until(() -> ADDRESS.matcher(output()).find() || !process.isAlive());
            Matcher address = ADDRESS.matcher(output());
            assertThat(address.find()).as(this::output).isTrue();
            port = Integer.parseInt(address.group(1));
        }
        return port;
    }

    public Api anonymous() {
        return Api.onPort(port());
    }

    public Api admin() {
        return anonymous().basic(IntegrationTest.ADMIN, IntegrationTest.PASSWORD);
    }

    public String output() {
        return new String(Uncheck.get(() -> Files.readAllBytes(output)), UTF_8);
    }

    public long pid() {
        return process.pid();
    }

    public int exitCode() {
        return process.onExit().orTimeout(3, TimeUnit.MINUTES).join().exitValue();
    }

    /** SIGTERM. */
    public void terminate() {
        process.destroy();
    }

    /** SIGKILL. */
    public void kill() {
        process.destroyForcibly();
        exitCode();
    }

    @Override
    public void close() {
        kill();
    }
}
