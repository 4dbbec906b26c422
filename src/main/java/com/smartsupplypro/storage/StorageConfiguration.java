package com.smartsupplypro.storage;

import com.smartsupplypro.storage.h2.H2DataSource;
import com.smartsupplypro.storage.h2.H2File;
import com.zaxxer.hikari.HikariDataSource;
import jakarta.persistence.EntityManagerFactory;
import java.nio.file.Path;
import java.time.Duration;
import lombok.extern.slf4j.Slf4j;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.flyway.autoconfigure.FlywayConfigurationCustomizer;
import org.springframework.boot.jdbc.DatabaseDriver;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.orm.jpa.JpaTransactionManager;

@Slf4j
@Configuration
class StorageConfiguration {
    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    HikariDataSource dataSource(
            DataSourceProperties properties,
            @Value("${ssp.data-dir}") String dataDir,
            @Value("${ssp.lock-wait}") Duration lockWait) {
        if (lockWait.toSeconds() < 1 || lockWait.toDays() > 0) {
            throw new SetupException(
                    "SSP_LOCK_WAIT must be from a second to a day.", "Give it with its unit, such as 90s or 5m.");
        }
        String url = properties.getUrl();
        if (url == null || url.isBlank()) {
            url = H2DataSource.urlIn(Path.of(dataDir));
            properties.setUrl(url);
            properties.setUsername("sa");
        }
        log.info("The store is {}", withoutSecrets(url));
        HikariDataSource pool = properties
                .initializeDataSourceBuilder()
                .type(HikariDataSource.class)
                .build();
        if (H2DataSource.serves(url)) {
            H2DataSource file = new H2DataSource(url);
            file.setUsername(pool.getUsername());
            file.setPassword(pool.getPassword());
            pool.setDataSource(file);
        }
        if (DatabaseDriver.fromJdbcUrl(url) == DatabaseDriver.H2) {
            // Writers queue for a row, as they do on PostgreSQL, instead of failing after two seconds.
            pool.setConnectionInitSql("set lock_timeout " + lockWait.toMillis());
        } else {
            pool.addDataSourceProperty("reWriteBatchedInserts", "true");
            pool.setExceptionOverride(new WriteRefusals(pool));
            pool.addDataSourceProperty("tcpKeepAlive", "true");
            pool.addDataSourceProperty("logServerErrorDetail", "false");
            pool.addDataSourceProperty("ApplicationName", "smart-supply-pro");
            pool.setConnectionInitSql("""
                    select set_config('lock_timeout', '%s', false),
                        set_config('idle_in_transaction_session_timeout', '%s', false),
                        set_config('synchronous_commit', replace(current_setting('synchronous_commit'), 'off', 'on'), false)""".formatted(
                            lockWait.toMillis(), HungNodes.silenceFor(lockWait).toMillis()));
        }
        return pool;
    }

    @Bean
    Vendor vendor(HikariDataSource pool) {
        return DatabaseDriver.fromJdbcUrl(pool.getJdbcUrl()) == DatabaseDriver.H2 ? Vendor.H2 : Vendor.POSTGRESQL;
    }

    @Bean
    FlywayConfigurationCustomizer migrationsForVendor(Vendor vendor) {
        return flyway -> flyway.placeholders(vendor.placeholders()).group(vendor == Vendor.POSTGRESQL);
    }

    @Bean
    JpaTransactionManager transactionManager(EntityManagerFactory entities, H2File file) {
        return new DurableTransactionManager(entities, file);
    }

    private static String withoutSecrets(String url) {
        return url.replaceFirst("[?;].*", "").replaceFirst("//[^/]*@", "//");
    }
}
