package com.smartsupplypro.storage;

import com.zaxxer.hikari.HikariDataSource;
import jakarta.persistence.EntityManagerFactory;
import java.nio.file.Path;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.flyway.autoconfigure.FlywayConfigurationCustomizer;
import org.springframework.boot.jdbc.DatabaseDriver;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.orm.jpa.JpaTransactionManager;

@Configuration
class StorageConfiguration {
    // H2Compaction compacts instead. Automatic analysis would wait for other locks inside H2Connection's commit.
    static final String H2_OPTIONS =
            ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;QUERY_CACHE_SIZE=64;AUTO_COMPACT_FILL_RATE=0;ANALYZE_AUTO=0";

    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    HikariDataSource dataSource(DataSourceProperties properties, @Value("${ssp.data-dir}") String dataDir) {
        String url = properties.getUrl();
        if (url == null || url.isBlank()) {
            url = "jdbc:h2:file:" + Path.of(dataDir).toAbsolutePath().resolve("smart-supply-pro") + H2_OPTIONS;
            properties.setUrl(url);
            properties.setUsername("sa");
        }
        HikariDataSource pool = properties
                .initializeDataSourceBuilder()
                .type(HikariDataSource.class)
                .build();
        if (H2DataSource.serves(url)) {
            pool.setDataSource(new H2DataSource(url));
        }
        if (DatabaseDriver.fromJdbcUrl(url) == DatabaseDriver.H2) {
            // Writers queue for a row, as they do on PostgreSQL, instead of failing after two seconds.
            pool.setConnectionInitSql("set lock_timeout 600000");
        } else {
            pool.addDataSourceProperty("reWriteBatchedInserts", "true");
            pool.addDataSourceProperty("tcpKeepAlive", "true");
            pool.addDataSourceProperty("logServerErrorDetail", "false");
            pool.setConnectionInitSql(
                    "select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off'");
        }
        return pool;
    }

    @Bean
    Vendor vendor(HikariDataSource pool) {
        return DatabaseDriver.fromJdbcUrl(pool.getJdbcUrl()) == DatabaseDriver.H2 ? Vendor.H2 : Vendor.POSTGRESQL;
    }

    @Bean
    FlywayConfigurationCustomizer vendorPlaceholders(Vendor vendor) {
        return flyway -> flyway.placeholders(vendor.placeholders());
    }

    @Bean
    JpaTransactionManager transactionManager(EntityManagerFactory entityManagers, H2File file) {
        return new DurableTransactionManager(entityManagers, file);
    }
}
