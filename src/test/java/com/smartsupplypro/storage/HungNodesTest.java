package com.smartsupplypro.storage;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.LocalService;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** The silent node is played by a connection from the service's own pool. */
class HungNodesTest {
    @Test
    void theLocksOfASilentTransactionAreFreedBeforeItsWaitersGiveUp() throws SQLException {
        try (LocalService service = LocalService.on(Databases.postgresql(), "ssp.lock-wait=12s")) {
            Api admin = service.admin();
            String supplier = admin.supplier("Acme");
            List<String> items = List.of(admin.item("Idle", supplier, "1", 0), admin.item("Halfway", supplier, "1", 0));
            Connection idle = locking("Idle", service);
            CopyIn halfway = locking("Halfway", service)
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy imported_file from stdin");

            Clients.atOnce(
                    2, client -> admin.move(items.get(client), 1, "PURCHASE").is(201));

            assertThatThrownBy(idle::commit).isInstanceOf(SQLException.class);
            assertThatThrownBy(halfway::endCopy).isInstanceOf(SQLException.class);
        }
    }

    private static Connection locking(String sku, LocalService service) throws SQLException {
        Connection connection = service.bean(DataSource.class).getConnection();
        connection.setAutoCommit(false);
        JdbcClient.create(new SingleConnectionDataSource(connection, true))
                .sql("update item set notes = 'x' where sku = ?")
                .param(sku)
                .update();
        return connection;
    }
}
