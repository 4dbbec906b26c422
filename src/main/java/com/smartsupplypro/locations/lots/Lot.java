package com.smartsupplypro.locations.lots;

import com.smartsupplypro.storage.VersionedEntity;
import jakarta.persistence.Entity;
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
class Lot extends VersionedEntity {
    private @Nullable LocalDate expiresOn;
    private boolean blocked;

    void describe(LotRequest details) {
        expiresOn = details.expiresOn();
        blocked = Objects.requireNonNullElse(details.blocked(), blocked);
    }
}
