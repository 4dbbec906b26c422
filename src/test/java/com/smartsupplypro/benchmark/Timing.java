package com.smartsupplypro.benchmark;

import com.smartsupplypro.support.Clients;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Sorted durations in nanoseconds, and how many of them fitted into a second. */
record Timing(List<Long> nanos, double perSecond) {
    static final int CLIENTS = 8;

    interface Step {
        void run(int client, int round) throws Exception;
    }

    /** One client. After as long a warm-up, it repeats for that time, and at least five times. */
    static Timing of(Duration time, Step untimed, Step timed) {
        repeat(time, 2, 0, 0, untimed, timed);
        return of(repeat(time, 5, 0, 100_000, untimed, timed), time);
    }

    static Timing ofClients(Duration time, Step timed) {
        return of(
                Clients.atOnce(CLIENTS, client -> repeat(time, 1, client, client * 1_000_003, (c, round) -> {}, timed))
                        .stream()
                        .flatMap(List::stream)
                        .toList(),
                time);
    }

    static Timing once(Step timed) {
        return of(repeat(Duration.ZERO, 1, 0, 0, (client, round) -> {}, timed), Duration.ofSeconds(1));
    }

    interface Measure<T> {
        Timing of(T subject) throws Exception;
    }

    /** Hosts drift, so two are measured in turns, and each goes first by turns. Each has seven. */
    static <T> List<Timing> inTurns(List<T> both, Measure<T> measure) throws Exception {
        List<List<Timing>> turns = List.of(new ArrayList<>(), new ArrayList<>());
        for (int turn = 0; turn < 14; turn++) {
            int side = (turn + 1) / 2 % 2;
            turns.get(side).add(measure.of(both.get(side)));
        }
        return turns.stream().map(Timing::medianOf).toList();
    }

    /** The durations of the middle run, and the rate of all runs, since a stall lowers a rate and leaves the median alone. */
    static Timing medianOf(List<Timing> runs) {
        Timing middle = runs.stream()
                .sorted(Comparator.comparingDouble(Timing::median))
                .toList()
                .get(runs.size() / 2);
        return new Timing(
                middle.nanos(),
                runs.stream().mapToDouble(Timing::perSecond).average().orElseThrow());
    }

    double median() {
        return nanos.get(nanos.size() / 2) / 1e6;
    }

    double p99() {
        return nanos.get((int) (nanos.size() * 0.99)) / 1e6;
    }

    String latency() {
        return String.format(Locale.ROOT, "%.1f ms (p99 %.1f)", median(), p99());
    }

    String rate() {
        return String.format(Locale.ROOT, "%.0f/s, %s", perSecond, latency());
    }

    String seconds() {
        return String.format(Locale.ROOT, "%.1f s", median() / 1000);
    }

    private static Timing of(List<Long> nanos, Duration time) {
        return new Timing(nanos.stream().sorted().toList(), nanos.size() * 1000.0 / time.toMillis());
    }

    private static List<Long> repeat(Duration time, int atLeast, int client, int firstRound, Step untimed, Step timed) {
        List<Long> nanos = new ArrayList<>();
        long end = System.nanoTime() + time.toNanos();
        try {
            while (nanos.size() < atLeast || System.nanoTime() < end) {
                untimed.run(client, firstRound + nanos.size());
                long start = System.nanoTime();
                timed.run(client, firstRound + nanos.size());
                nanos.add(System.nanoTime() - start);
            }
        } catch (Exception e) {
            throw new AssertionError(e);
        }
        return nanos;
    }
}
