package com.smartsupplypro.inventory.places.locations;

import com.smartsupplypro.inventory.catalog.Placement;
import com.smartsupplypro.storage.SetupStep;
import lombok.RequiredArgsConstructor;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(SetupStep.DEFAULT_LOCATION)
@RequiredArgsConstructor
class DefaultLocation implements SetupStep {
    private final LocationStore store;

    @Override
    public void run() {
        if (store.find(Placement.DEFAULT_LOCATION).isEmpty()) {
            store.insert(Location.TOP.child(Placement.DEFAULT_LOCATION, 0, "Main stock", null, null));
        }
    }
}
