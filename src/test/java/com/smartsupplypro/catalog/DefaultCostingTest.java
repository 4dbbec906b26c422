package com.smartsupplypro.catalog;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.LocalService;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DefaultCostingTest {
    @Test
    void theSettingIsForNewItemsThatNameNoMethod() {
        Map<String, String> store = Databases.h2();
        String supplier;
        String older;
        try (LocalService service = LocalService.on(store)) {
            supplier = service.admin().supplier("Acme");
            older = service.admin().item("Bolt", supplier, "5", 1);
        }

        try (LocalService service = LocalService.on(store, "ssp.costing=fifo")) {
            Api admin = service.admin();
            admin.get("/api/inventory/" + older).has("/costing", "AVERAGE");
            admin.get("/api/inventory/" + admin.item("Nut", supplier, "5", 1)).has("/costing", "FIFO");
            admin.post(
                            "/api/inventory",
                            "{'name':'Pin','price':5,'supplierId':'%s','costing':'AVERAGE'}".formatted(supplier))
                    .is(201)
                    .has("/costing", "AVERAGE");
        }
    }

    @Test
    void aMethodThatIsNoneStopsTheStart() {
        LocalService.refusesToStart("SSP_COSTING is no costing method: LIFO", Databases.h2(), "ssp.costing=LIFO");
    }
}
