package com.smartsupplypro.ledger.document;

import java.time.LocalDate;
import java.util.List;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** The location and the lots that a line names. {@code reserved} lets a sale take what reservations hold. */
public record Placement(
        @Nullable String locationId,
        @Nullable String lot,
        @Nullable LocalDate expiresOn,
        @With List<String> serials,
        boolean reserved) {
    public static final Placement NONE = new Placement(null, null, null, List.of(), false);

    public static final int LONGEST_LOT = 64;

    public Placement byDefaultIn(@Nullable String location) {
        return locationId == null ? new Placement(location, lot, expiresOn, serials, reserved) : this;
    }

    public Placement fromReserved() {
        return new Placement(locationId, lot, expiresOn, serials, true);
    }

    public List<String> lotNames() {
        return lot == null ? serials : List.of(lot);
    }

    /** The field that names its lots. */
    public String lotField() {
        return serials.isEmpty() ? "lot" : "serials";
    }
}
