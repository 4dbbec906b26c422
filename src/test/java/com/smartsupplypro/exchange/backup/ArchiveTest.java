package com.smartsupplypro.exchange.backup;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest extends IntegrationTest {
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

    private List<String> names(String kind) {
        return jdbc.sql("select %s_name from information_schema.%ss where %s_schema in ('public', 'PUBLIC')"
                        .formatted(kind, kind, kind))
                .query((row, n) -> row.getString(1).toLowerCase(Locale.ROOT))
                .list();
    }
}
