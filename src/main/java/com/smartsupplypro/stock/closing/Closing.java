package com.smartsupplypro.stock.closing;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Getter;
import lombok.NoArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Every closing and reopening stays on record. The one with the highest id holds, and that is the books' version. */
@Entity
@Getter
@AllArgsConstructor(access = AccessLevel.PACKAGE)
@NoArgsConstructor(access = AccessLevel.PROTECTED)
class Closing {
    @Id
    private long id;

    private @Nullable LocalDate closedThrough;
    private String createdBy;
    private Instant createdAt;
}
