package com.smartsupplypro.storage;

import com.smartsupplypro.time.BusinessCalendar;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Optional;
import lombok.extern.slf4j.Slf4j;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Gives the calendar its zone: the one that is set, or else the one that the store has recorded. */
@Slf4j
@Component
@Order(SetupStep.SETTINGS)
public class StoreZone implements SetupStep {
    private final @Nullable ZoneId wanted;
    private final StoreSettings settings;
    private final BusinessCalendar calendar;
    private final ZoneChangeCheck check;

    StoreZone(
            @Value("${ssp.time-zone}") String setting,
            StoreSettings settings,
            BusinessCalendar calendar,
            ZoneChangeCheck check) {
        try {
            wanted = setting.isBlank() ? null : ZoneId.of(setting.strip());
        } catch (DateTimeException e) {
            throw new SetupException(
                    "SSP_TIME_ZONE is no time zone: " + setting, "Set it to one such as Europe/Berlin.");
        }
        this.settings = settings;
        this.calendar = calendar;
        this.check = check;
    }

    @Override
    public void run() {
        Optional<ZoneId> recorded = settings.get(StoreSettings.Name.TIME_ZONE).map(ZoneId::of);
        ZoneId zone = wanted == null ? recorded.orElse(ZoneId.of("UTC")) : wanted;
        recorded.filter(before -> !before.getRules().equals(zone.getRules())).ifPresent(before -> {
            check.checkZoneChange(before, zone);
            log.warn(
                    "SSP_TIME_ZONE changes this store's time zone from {} to {}. No instant moves, so entries near"
                            + " midnight may shift to another day in the reports.",
                    before,
                    zone);
        });
        settings.record(StoreSettings.Name.TIME_ZONE, zone.getId());
        calendar.useZone(zone);
    }
}
