package com.smartsupplypro.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Node;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.springframework.util.StringUtils;

/** The packaged jar on a store, with a 512 MB heap, and the measurements that are taken of it. */
final class Subject implements AutoCloseable {
    final Api api;
    final Timing startUp;
    private final Node node;
    private final List<Wire> wires = new ArrayList<>();
    private final String token;
    private List<String> items = List.of();

    Subject(Map<String, String> store, String... arguments) {
        this(Node.JAR, store, arguments);
    }

    Subject(Path jar, Map<String, String> store, String... arguments) {
        this(jar, List.of(), store, arguments);
    }

    Subject(Path jar, List<String> jvm, Map<String, String> store, String... arguments) {
        List<String> options = new ArrayList<>(List.of("-Xmx512m"));
        options.addAll(jvm);
        options.addAll(List.of(StringUtils.tokenizeToStringArray(System.getProperty("benchmark.jvm"), " ")));
        // A backup in the background would be measured too.
        options.add("-Dssp.backup.keep=0");
        node = new Node(jar, options, store, arguments);
        startUp = Timing.once(
                (client, round) -> node.anonymous().get("/api/health").is(200));
        token = node.admin().post("/api/tokens", "{'name':'benchmark'}").text("/token");
        api = node.anonymous().bearer(token);
    }

    /** A write comes before each read, so no cache can answer it. */
    Timing read(Duration time, IntFunction<String> address) throws IOException {
        reconnect();
        return Timing.of(time, this::book, (client, round) -> wires.get(0).get(address.apply(round)));
    }

    Timing reads(Duration time, IntFunction<String> address) throws IOException {
        return warm(time, (client, round) -> wires.get(client).get(address.apply(round)));
    }

    Timing refusals(Duration time) throws IOException {
        return warm(
                time,
                (client, round) -> wires.get(client)
                        .send("POST", "/api/suppliers", "{\"name\":\"\",\"email\":\"x" + round + "\"}", 400));
    }

    Timing bookings(Duration time, boolean oneItem) throws IOException {
        return warm(time, (client, round) -> book(client, oneItem ? 0 : round));
    }

    /** One client, with nothing in between. */
    Timing posts(Duration time, String path, IntFunction<String> body) throws IOException {
        reconnect();
        return Timing.of(
                time,
                (client, round) -> {},
                (client, round) ->
                        wires.get(0).send("POST", path, body.apply(round).replace('\'', '"'), 201));
    }

    // The other one is stopped meanwhile, or its compiler and its compaction would be measured too.
    static List<Timing> inTurns(List<Subject> both, Timing.Measure<Subject> measure) throws Exception {
        return Timing.inTurns(both, service -> {
            Subject other = both.get(1 - both.indexOf(service));
            other.signal("STOP");
            try {
                return measure.of(service);
            } finally {
                other.signal("CONT");
            }
        });
    }

    private void signal(String name) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + node.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    /** Straight to the disk, for an answer that is too large for memory. */
    void download(String path, Path file) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + node.port() + path))
                .header("Authorization", "Bearer " + token)
                .build();
        assertThat(HttpClient.newHttpClient()
                        .send(request, HttpResponse.BodyHandlers.ofFile(file))
                        .statusCode())
                .isEqualTo(200);
    }

    String log() {
        return node.output();
    }

    Timing keepBooking(Duration time) throws IOException {
        reconnect();
        return Timing.ofClients(time, this::book);
    }

    String item(int round) {
        return items.get(Benchmark.itemIndex(round));
    }

    /** Linux's high-water mark of resident memory. */
    long peakMegabytes() throws IOException {
        Path status = Path.of("/proc", Long.toString(node.pid()), "status");
        return Files.exists(status)
                ? Long.parseLong(Files.readString(status).replaceAll("(?s).*VmHWM:\\s*(\\d+).*", "$1")) / 1024
                : 0;
    }

    String peakMemory() throws IOException {
        return peakMegabytes() + " MB";
    }

    /** Under load the compiler gets a small share of two cores, and rates would rise for minutes. So it gets pauses to work in. */
    static void warmUp(List<Subject> all) throws IOException, InterruptedException {
        for (int turn = 0; turn < 6; turn++) {
            for (Subject service : all) {
                service.bookings(Duration.ofSeconds(2), turn % 2 == 1);
                service.reads(Duration.ofMillis(600), round -> "/api/inventory/" + service.item(round));
                service.read(Duration.ofMillis(500), Benchmark.search(turn % 2 == 0 ? "name" : "q"));
            }
            for (Subject service : all) {
                service.awaitQuiet();
            }
        }
    }

    private void awaitQuiet() throws InterruptedException {
        ProcessHandle process = ProcessHandle.of(node.pid()).orElseThrow();
        Duration before = Duration.ZERO;
        for (int second = 0; second < 15; second++) {
            Duration used = process.info().totalCpuDuration().orElse(before);
            if (used.minus(before).toMillis() < 300) {
                return;
            }
            before = used;
            Thread.sleep(1000);
        }
    }

    void rememberItems() {
        items = items.isEmpty() ? api.get("/api/inventory").rows("id") : items;
    }

    @Override
    public void close() {
        node.terminate();
        node.exitCode();
    }

    private Timing warm(Duration time, Timing.Step step) throws IOException {
        reconnect();
        Timing.ofClients(time.multipliedBy(2), step);
        return Timing.ofClients(time, step);
    }

    private void book(int client, int round) throws IOException {
        wires.get(client).send("PATCH", "/api/inventory/" + item(round) + "/quantity?delta=1&reason=PURCHASE", "", 200);
    }

    // Tomcat closes a connection that has been idle for a minute.
    private void reconnect() throws IOException {
        rememberItems();
        for (Wire wire : wires) {
            wire.close();
        }
        wires.clear();
        for (int i = 0; i < Timing.CLIENTS; i++) {
            wires.add(new Wire(node.port(), token));
        }
    }

    Timing upload(String kindAndOptions, String file) {
        api.get(Report.BASE + "summary").is(200);
        return Timing.once((client, round) -> api.upload(kindAndOptions, file).is(200));
    }
}
