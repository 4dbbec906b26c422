package com.smartsupplypro.storage;

import com.smartsupplypro.storage.h2.H2DataSource;
import com.smartsupplypro.storage.h2.H2File;
import com.zaxxer.hikari.HikariDataSource;
import jakarta.persistence.EntityManagerFactory;
import java.nio.file.Path;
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
    HikariDataSource dataSource(DataSourceProperties properties, @Value("${ssp.data-dir}") String dataDir) {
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
    FlywayConfigurationCustomizer migrationsForVendor(Vendor vendor) {
        return flyway -> flyway.placeholders(vendor.placeholders()).group(vendor == Vendor.POSTGRESQL);
    }

    @Bean
    JpaTransactionManager transactionManager(EntityManagerFactory entityManagers, H2File file) {
        return new DurableTransactionManager(entityManagers, file);
    }

    private static String withoutSecrets(String url) {
        return url.replaceFirst("[?;].*", "").replaceFirst("//[^/]*@", "//");
    }
}
