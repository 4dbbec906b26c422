package com.smartsupplypro.locations;

import com.smartsupplypro.storage.SetupStep;
import lombok.RequiredArgsConstructor;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(SetupStep.DEFAULT_LOCATION)
@RequiredArgsConstructor
class DefaultLocation implements SetupStep {
    private final LocationRepository locations;

    @Override
    public void run() {
        locations.insertDefaultIfAbsent();
    }
}
