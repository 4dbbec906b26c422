package com.smartsupplypro.locations.lots;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.time.LocalDate;
import java.util.Objects;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.NoArgsConstructor;
import org.jspecify.annotations.Nullable;

/** The ledger makes a lot with its first booking. Its item's lock covers it. */
@Entity
@Getter
@NoArgsConstructor(access = AccessLevel.PROTECTED)
class Lot {
    @Id
    private long id;

    @Version
    private long version;

    private @Nullable LocalDate expiresOn;
    private boolean blocked;

    void describe(LotRequest details) {
        expiresOn = details.expiresOn();
        blocked = Objects.requireNonNullElse(details.blocked(), blocked);
    }
}
