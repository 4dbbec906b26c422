package com.smartsupplypro.stock;

import com.smartsupplypro.ledger.document.Placement;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A request with the fields of a {@link Placement}. */
public interface NamesPlace {
    @Nullable
    String locationId();

    @Nullable
    String lot();

    default @Nullable LocalDate expiresOn() {
        return null;
    }

    @Nullable
    List<String> serials();

    default Placement placement() {
        return new Placement(locationId(), lot(), expiresOn(), Objects.requireNonNullElse(serials(), List.of()), false);
    }
}
