package com.smartsupplypro.stock.closing;

import com.smartsupplypro.storage.StoreSettings;
import java.time.LocalDate;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The day before which receipts count as billed. */
@Component
@RequiredArgsConstructor
public class BillsFrom {
    private final StoreSettings settings;

    public @Nullable LocalDate get() {
        return settings.get(StoreSettings.Name.BILLS_FROM)
                .filter(day -> !day.isEmpty())
                .map(LocalDate::parse)
                .orElse(null);
    }

    /** False for a store that has not yet been started by a version with bills. */
    public boolean isKnown() {
        return settings.get(StoreSettings.Name.BILLS_FROM).isPresent();
    }

    /** Under the lock of the start or of the closing. */
    public void set(@Nullable LocalDate day) {
        settings.record(StoreSettings.Name.BILLS_FROM, Objects.toString(day, ""));
    }
}
