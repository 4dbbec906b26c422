package com.smartsupplypro.web.status;

import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.web.StoreCurrency;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import lombok.RequiredArgsConstructor;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
@Tag(name = "Service")
class SettingsController {
    private final BusinessCalendar calendar;
    private final StoreCurrency currency;

    record Settings(String currency, String timeZone, LocalDate today) {}

    @GetMapping("/api/settings")
    @Operation(summary = "What a client needs to show amounts and days as the service means them")
    Settings getSettings() {
        return new Settings(currency.code(), calendar.zone().getId(), calendar.today());
    }
}
