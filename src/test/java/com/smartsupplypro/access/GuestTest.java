package com.smartsupplypro.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.LocalService;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GuestTest {
    private static final String GUESTS = "ssp.demo-guest=true";

    @Test
    void anybodyReadsSampleDataAndNobodyWritesWithoutALogin() {
        try (LocalService service = LocalService.on(Databases.h2(), "ssp.demo=true", GUESTS)) {
            Api guest = service.anonymous();
            assertThat(guest.get("/api/me").values("role", "guest")).isEqualTo("VIEWER true");
            String item = guest.get("/api/inventory/search").text("/content/0/id");
            guest.get("/api/exports/items").is(200);
            guest.post("/api/analytics/stock-updates/query", "{}").is(200);

            Stream.of(
                            guest.move(item, 1, "PURCHASE"),
                            guest.post("/api/tokens", "{'name':'t'}"),
                            guest.put("/api/me/password", "{}"),
                            guest.get("/api/users"),
                            guest.get("/api/admin/backup"),
                            guest.get("/actuator/prometheus"),
                            guest.basic(IntegrationTest.ADMIN, "wrong").get("/api/me"))
                    .forEach(reply -> reply.fails(401, "error.unauthorized"));
            service.admin().get("/api/me").has("/guest", false);
            service.admin().move(item, 1, "PURCHASE").is(201);
        }
    }

    @Test
    void anyOtherStoreIsRefusedAlsoWhereSampleDataIsAskedFor() {
        Map<String, String> store = Databases.h2();
        try (LocalService service = LocalService.on(store)) {
            service.admin().supplier("A real one");
        }
        LocalService.refusesToStart("SSP_DEMO did not fill it", store, "ssp.demo=true", GUESTS);
    }
}
