package com.smartsupplypro.locations.lots;

import java.time.LocalDate;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** A serial number is a lot of one. */
public record LotDetails(
        long id,
        String name,
        boolean serial,
        @With @Nullable LocalDate expiresOn,
        boolean blocked) {
    /** Of stock that has no lot. */
    public static final LotDetails NONE = new LotDetails(0, "", false, null, false);

    public boolean isExpiredOn(LocalDate day) {
        return expiresOn != null && expiresOn.isBefore(day);
    }
}
