package com.smartsupplypro.web.status;

import com.smartsupplypro.storage.StoreHealth;
import com.smartsupplypro.storage.Vendor;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import io.swagger.v3.oas.annotations.tags.Tag;
import lombok.RequiredArgsConstructor;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
@Tag(name = "Service")
class HealthController {
    private final StoreHealth store;
    private final Vendor vendor;

    record Health(String status, String database, String databaseProduct, long timestamp) {}

    @GetMapping("/api/health")
    @SecurityRequirements
    @Operation(summary = "200 while the database takes writes, else 503")
    ResponseEntity<Health> getHealth() {
        boolean up = store.isWritable();
        return ResponseEntity.status(up ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
                .body(new Health("ok", up ? "ok" : "down", vendor.productName(), System.currentTimeMillis()));
    }
}
