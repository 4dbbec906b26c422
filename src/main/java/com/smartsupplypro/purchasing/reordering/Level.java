package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.catalog.ServiceLevel;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public record Level(
        @Schema(description = "Takes the place of the items' own") @ServiceLevel @Nullable
        BigDecimal serviceLevel) {
    private static final BigDecimal USUAL = new BigDecimal("0.95");

    BigDecimal of(Supply supply) {
        return Stream.of(serviceLevel, supply.serviceLevel())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(USUAL);
    }
}
