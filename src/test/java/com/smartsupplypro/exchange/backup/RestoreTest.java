package com.smartsupplypro.exchange.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.smartsupplypro.ledger.totals.Totals;
import com.smartsupplypro.storage.SetupException;
import com.smartsupplypro.storage.StoreZone;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.support.TransactionTemplate;

class RestoreTest extends IntegrationTest {
    /** Made by the migrations, computed from the entries, ended by a restore, or about files that a restore leaves behind. */
    private static final Set<String> LEFT_OUT = Set.of(
            "flyway_schema_history",
            "store_lock",
            "nightly_backup",
            "order_sending",
            "daily_total",
            "totals_zone",
            "search_stamp",
            "uncounted_entries",
            "spring_session",
            "spring_session_attributes");

    @Autowired
    private JdbcTemplate batches;

    @Autowired
    private Totals totals;

    @Autowired
    private TransactionTemplate setup;

    @Autowired
    private StoreZone zone;

    @TempDir
    private Path folder;

    @Test
    void theBackupKnowsEveryTableAndSequence() {
        assertThat(names("table"))
                .containsExactlyInAnyOrderElementsOf(Stream.concat(Archive.TABLES.stream(), LEFT_OUT.stream())
                        .toList());
        assertThat(names("sequence"))
                .containsExactlyInAnyOrderElementsOf(
                        Archive.NUMBERED.stream().map(table -> table + "_seq").toList());
    }

    @Test
    void theIdOfACountThatMayBecomeAnEntryIsNotGivenOutAgain() throws IOException {
        admin.item("Bolt", admin.supplier("Acme"), "1", 0);
        admin.post("/api/stock-counts", "{'counts':[{'sku':'Bolt','counted':0,'countedAt':'2026-01-01'}]}")
                .is(201);
        assertEntryIdsGoOnAfter("matched_count");
    }

    @Test
    void theIdOfATransferIsNotGivenOutAgain() throws IOException {
        admin.item("Bolt", admin.supplier("Acme"), "1", 1);
        admin.post(
                        "/api/stock-transfers",
                        "{'transfers':[{'sku':'Bolt','quantity':1,'fromLocationId':'loc_1','toLocationId':'%s'}]}"
                                .formatted(admin.post("/api/locations", "{'name':'Shop'}")
                                        .id()))
                .is(201);

        assertEntryIdsGoOnAfter("stock_transfer");
    }

    @Test
    void aStoreWithDataIsRefused() {
        byte[] backup = admin.get("/api/admin/backup").bytes();

        assertThatThrownBy(() -> restore(backup, () -> {})).hasMessageContaining("already has data");
    }

    @Test
    void aDamagedFileIsRefused() throws IOException {
        byte[] sound = admin.get("/api/admin/backup").bytes();
        String text = new String(new GZIPInputStream(new ByteArrayInputStream(sound)).readAllBytes(), UTF_8);
        byte[] wrongChecksum = sound.clone();
        wrongChecksum[sound.length - 6] ^= 1;
        String before = storedRows();

        for (byte[] damaged : List.of(
                new byte[0],
                Arrays.copyOf(sound, sound.length / 2),
                Arrays.copyOf(sound, sound.length - 1),
                wrongChecksum,
                text.getBytes(UTF_8),
                zipped("[]"),
                zipped(text.substring(0, text.lastIndexOf('{'))),
                zipped(text.replaceAll("\"schemaVersion\":\\d+", "\"schemaVersion\":999")),
                zipped(text.replace("\"item\",", "\"other\",")))) {
            assertThatThrownBy(() -> restore(
                            damaged,
                            () -> batches.batchUpdate(
                                    "delete from account", "delete from store_setting", "delete from location")))
                    .isInstanceOf(SetupException.class)
                    .hasMessageContaining("cannot be restored");
        }
        assertThat(storedRows()).isEqualTo(before);
    }

    private void assertEntryIdsGoOnAfter(String table) throws IOException {
        Path file = Files.write(
                folder.resolve("backup.gz"), admin.get("/api/admin/backup").bytes());
        assertThat(new ArchiveReader(file, Reply.JSON)
                        .read((section, rows) -> {})
                        .highestIds())
                .containsEntry(
                        "stock_entry",
                        jdbc.sql("select id from " + table).query(Long.class).single());
    }

    private void restore(byte[] backup, Runnable first) {
        Path file = Uncheck.get(() -> Files.write(folder.resolve("backup.gz"), backup));
        setup.executeWithoutResult(transaction -> {
            first.run();
            new Restore(file.toString(), jdbc, batches, Reply.JSON, totals, zone).run();
        });
    }

    private List<String> names(String kind) {
        return jdbc.sql("select %s_name from information_schema.%ss where %s_schema in ('public', 'PUBLIC')"
                        .formatted(kind, kind, kind))
                .query((row, n) -> row.getString(1).toLowerCase(Locale.ROOT))
                .list();
    }

    private static byte[] zipped(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
