package com.smartsupplypro.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.IntegrationTest;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class StoreHealthTest extends IntegrationTest {
    @Test
    void theCheckLeavesNoTimeLimitOnItsConnection(@Autowired DataSource pool) throws SQLException {
        anonymous.get("/api/health").is(200);

        // The pool gives a thread the connection that it had last.
        try (Connection connection = pool.getConnection();
                Statement statement = connection.createStatement()) {
            assertThat(statement.getQueryTimeout()).isZero();
        }
    }
}
