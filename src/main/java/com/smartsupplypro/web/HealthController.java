package com.smartsupplypro.web;

import com.smartsupplypro.storage.Vendor;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import lombok.RequiredArgsConstructor;
import lombok.extern.slf4j.Slf4j;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@Slf4j
@RestController
@RequiredArgsConstructor
@Tag(name = "Service")
class HealthController {
    private static final int TIMEOUT_SECONDS = 2;

    private final DataSource dataSource;
    private final Vendor vendor;

    record Health(String status, String database, String databaseProduct, long timestamp) {}

    @GetMapping("/api/health")
    @SecurityRequirements
    @Operation(summary = "200 while the database answers, else 503")
    ResponseEntity<Health> getHealth() {
        boolean up = databaseAnswers();
        return ResponseEntity.status(up ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
                .body(new Health("ok", up ? "ok" : "down", vendor.productName(), System.currentTimeMillis()));
    }

    private boolean databaseAnswers() {
        try (Connection connection = dataSource.getConnection()) {
            return connection.isValid(TIMEOUT_SECONDS);
        } catch (SQLException e) {
            log.warn("The database does not answer: {}", e.getMessage());
            return false;
        }
    }
}
