package com.smartsupplypro.storage.h2;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.jdbc.core.JdbcTemplate;

class H2FileTest {
    private CrashingStore store;
    private JdbcTemplate sql;

    @BeforeEach
    void createTheStore(@TempDir Path folder) throws SQLException {
        store = new CrashingStore(folder);
        sql = CrashingStore.sql(store.owner());
    }

    @AfterEach
    void closeTheStore() throws SQLException {
        store.close();
    }

    @Test
    void anIdleFileShrinksAndIsThenLeftAlone() {
        sql.execute(
                "create table note (id int primary key, text varchar) as select x, space(500) from system_range(1, 20000)");
        for (int part = 0; part < 5; part++) {
            sql.update("delete from note where mod(id, 6) = ?", part);
            store.file().sync();
        }
        long swollen = fileSize();

        store.idle(60);
        long settled = store.saves().getCurrentVersion();
        store.idle(20);

        assertThat(fileSize()).isLessThan(swollen / 3);
        assertThat(store.saves().getCurrentVersion()).isEqualTo(settled);
        assertThat(sql.queryForObject("select count(text) from note", Integer.class))
                .isEqualTo(3333);
    }

    @Test
    void aTableThatIsFilledAndEmptiedWithoutAPauseLeavesNothingBehind() throws SQLException, IOException {
        sql.execute("""
                create table queue (id int primary key, text varchar);
                create table kept (id int primary key, place int unique)""");
        store.owner().setAutoCommit(false);

        for (int round = 1; round <= 100; round++) {
            sql.update("insert into queue select x, space(2000) from system_range(1, 100)");
            sql.update("insert into kept select x + ?1, -x - ?1 from system_range(1, 30)", round * 30);
            store.owner().commit();
            sql.update("delete from queue");
            store.file().sync();
            store.owner().commit();
            store.file().compact();
        }

        assertThat(fileSize()).isLessThan(15 << 20);
        store.restartFrom(store.content());
        assertThat(CrashingStore.sql(store.owner())
                        .queryForList(
                                "select count(place) from kept where id > 0 union all select count(*) from kept where place < 0",
                                Integer.class))
                .containsExactly(3000, 3000);
    }

    @Test
    void anIndexThatGrewAtScatteredPlacesIsPackedAgain() {
        sql.execute("create table note (id int primary key, place int unique)");
        sql.update("insert into note select x, x * 1000 from system_range(1, 60000)");
        for (int round = 1; round <= 100; round++) {
            sql.update(
                    "insert into note select 60000 + ?1 * 30 + x, mod((?1 * 30 + x) * 7919, 60000) * 1000 + 1 from system_range(1, 30)",
                    round);
            store.file().sync();
        }
        // Saves that are small beside the index, as they are in a large store.
        new DirectFieldAccessor(store.saves()).setPropertyValue("autoCommitMemory", 500_000);

        store.idle(12);

        assertThat(store.saves().getFileStore().getChunksFillRate()).isGreaterThan(50);
    }

    private long fileSize() {
        return store.saves().getFileStore().size();
    }
}
