package com.smartsupplypro.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

class H2FileTest {
    @TempDir
    Path folder;

    @Test
    void anIdleFileShrinksAndIsThenLeftAlone() throws SQLException {
        H2DataSource source =
                new H2DataSource("jdbc:h2:file:" + folder.resolve("store") + StorageConfiguration.H2_OPTIONS);
        try (H2Connection connection = (H2Connection) source.getConnection()) {
            H2File file = new H2File(source);
            // So that the test need not wait for dead space to age.
            connection.store().setRetentionTime(0);
            JdbcTemplate sql = new JdbcTemplate(new SingleConnectionDataSource(connection, false));
            sql.execute(
                    "create table note (id int primary key, text varchar) as select x, space(500) from system_range(1, 20000)");
            for (int part = 0; part < 5; part++) {
                sql.update("delete from note where mod(id, 6) = ?", part);
                file.sync();
            }
            long swollen = connection.store().getFileStore().size();

            IntStream.range(0, 60).forEach(tick -> file.compact());
            long settled = connection.store().getCurrentVersion();
            IntStream.range(0, 20).forEach(tick -> file.compact());

            assertThat(connection.store().getFileStore().size()).isLessThan(swollen / 3);
            assertThat(connection.store().getCurrentVersion()).isEqualTo(settled);
            assertThat(sql.queryForObject("select count(text) from note", Integer.class))
                    .isEqualTo(3333);
            file.close();
        }
    }
}
