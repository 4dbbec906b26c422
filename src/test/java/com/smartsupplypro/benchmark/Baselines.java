package com.smartsupplypro.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.storage.Chunks;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.springframework.jdbc.core.ArgumentPreparedStatementSetter;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** The same work by bare JDBC, on a copy of the same store. */
final class Baselines implements AutoCloseable {
    private static final String INSERT = """
            insert into stock_entry (id, item_id, supplier_id, reason, quantity_change_milli, value_change, quantity_after_milli,
                value_after, price_at_change, created_by, occurred_at, recorded_at)
            values (?, ?, 1, ?, 1000, 1, 1000, 1, 1, 'admin@example.com', ?, ?)""";

    private final List<Connection> connections = new ArrayList<>();
    private final boolean h2;
    private final List<Long> items;
    private final AtomicLong ids = new AtomicLong(100_000_000);
    private final AtomicLong commits = new AtomicLong();
    private long synced;

    Baselines(Stores stores, String name) throws SQLException {
        h2 = stores.areH2();
        for (int i = 0; i < Timing.CLIENTS; i++) {
            connections.add(stores.connect(name));
            connections.get(i).setAutoCommit(false);
        }
        items = sql(0).queryForList("select id from item", Long.class);
    }

    /** On a fresh copy of the whole reference set. */
    static Timing ofReplay(Stores stores) throws Exception {
        stores.create("work", "whole");
        try (Baselines baselines = new Baselines(stores, "work")) {
            return baselines.replay();
        }
    }

    /** Reads every entry in order and carries each item's moving average along. */
    Timing replay() {
        return Timing.of(Duration.ZERO, this::book, (client, round) -> {
            Map<Long, long[]> stock = new HashMap<>();
            Map<String, Long> lines = new HashMap<>();
            sql(0).query(
                            "select item_id, quantity_change_milli / 1000, price_at_change, reason, occurred_at from stock_entry order by id",
                            row -> {
                                long[] held = stock.computeIfAbsent(row.getLong(1), id -> new long[2]);
                                int change = row.getInt(2);
                                long cents = change > 0
                                        ? row.getBigDecimal(3).movePointRight(2).longValue() * change
                                        : held[1] * change / Math.max(1, held[0]);
                                held[0] += change;
                                held[1] += cents;
                                lines.merge(
                                        row.getObject(5, OffsetDateTime.class).getYear() + row.getString(4),
                                        cents,
                                        Long::sum);
                            });
            assertThat(lines).isNotEmpty();
        });
    }

    Timing search(Duration time) {
        return Timing.of(time, this::book, (client, round) -> {
            String part = "%" + Benchmark.searchTerm(round) + "%";
            sql(0).queryForList("select * from item where lower(name) like ? order by lower(name), id limit 20", part);
            sql(0).queryForObject("select count(*) from item where lower(name) like ?", Long.class, part);
        });
    }

    Timing bookings(Duration time, boolean oneItem) {
        return Timing.ofClients(time, (client, round) -> book(client, oneItem ? 0 : round));
    }

    Timing inserts(int rows) {
        Random random = new Random(rows);
        return Timing.once((client, round) -> {
            try (PreparedStatement insert = connections.get(0).prepareStatement(INSERT)) {
                for (int i = 1; i <= rows; i++) {
                    new ArgumentPreparedStatementSetter(
                                    entry(items.get(random.nextInt(items.size())), i % 2 == 0 ? "SOLD" : "PURCHASE"))
                            .setValues(insert);
                    insert.addBatch();
                    if (i % 2000 == 0) {
                        insert.executeBatch();
                    }
                }
            }
            commit(0);
        });
    }

    /** The middle of three updates of these items' entries, on a fresh copy of the store. */
    static Timing ofUpdates(Stores stores, String store, long firstItem, long lastItem) throws Exception {
        stores.create("work", store);
        try (Baselines baselines = new Baselines(stores, "work")) {
            return Timing.medianOf(Stream.generate(() -> baselines.updates(firstItem, lastItem))
                    .limit(3)
                    .toList());
        }
    }

    /** Gives each entry of the items with these ids other values, by its id and in batches. */
    private Timing updates(long firstItem, long lastItem) {
        List<Long> entries = sql(0).queryForList(
                        "select id from stock_entry where item_id between ? and ? order by id",
                        Long.class,
                        firstItem,
                        lastItem);
        return Timing.once((client, round) -> {
            for (List<Long> chunk : Chunks.of(entries, 2000)) {
                sql(0).batchUpdate(
                                "update stock_entry set value_change = value_change + 1, value_after = value_after + 1 where id = ?",
                                chunk.stream().map(id -> new Object[] {id}).toList());
            }
            commit(0);
        });
    }

    @Override
    public void close() throws SQLException {
        for (Connection connection : connections) {
            connection.close();
        }
    }

    private void book(int client, int round) throws SQLException {
        long item = items.get(Benchmark.itemIndex(round));
        sql(client)
                .update(
                        "update item set quantity_milli = quantity_milli + 1000, stock_value = stock_value + 1, version = version + 1 where id = ?",
                        item);
        sql(client).update(INSERT, entry(item, "PURCHASE"));
        commit(client);
    }

    private Object[] entry(long item, String reason) {
        OffsetDateTime now = OffsetDateTime.now(ZoneOffset.UTC);
        return new Object[] {ids.incrementAndGet(), item, reason, now, now};
    }

    // On H2, writers who wait share one sync, as they do in the service.
    private void commit(int client) throws SQLException {
        connections.get(client).commit();
        if (h2) {
            long ticket = commits.incrementAndGet();
            synchronized (this) {
                if (synced < ticket) {
                    synced = commits.get();
                    sql(client).execute("checkpoint sync");
                }
            }
        }
    }

    private JdbcTemplate sql(int client) {
        JdbcTemplate sql = new JdbcTemplate(new SingleConnectionDataSource(connections.get(client), false));
        sql.setFetchSize(2000);
        return sql;
    }
}
