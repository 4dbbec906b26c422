package com.smartsupplypro.ledger.model;

import com.smartsupplypro.quantity.Quantity;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Why stock moved. */
@RequiredArgsConstructor
public enum Reason {
    INITIAL_STOCK(true, false),
    PURCHASE(true, false),
    RETURNED_BY_CUSTOMER(true, false),
    SOLD(false, true),
    SCRAPPED(false, true),
    DESTROYED(false, true),
    DAMAGED(false, true),
    EXPIRED(false, true),
    LOST(false, true),
    RETURNED_TO_SUPPLIER(false, true),
    MANUAL_UPDATE(true, true),
    STOCK_COUNT(true, true),
    PRICE_CHANGE(false, false),
    CONSUMED(false, true),
    BUILD_INPUT(false, true),
    BUILD_OUTPUT(true, false),
    MERGED(true, true),
    WRITE_DOWN(false, false);

    private final boolean adds;
    private final boolean removes;

    /** The SQL condition that {@code stock_entry e} has one of these reasons. */
    public static String among(Predicate<Reason> wanted) {
        return Stream.of(values())
                .filter(wanted)
                .map(Reason::name)
                .collect(Collectors.joining("', '", "e.reason in ('", "')"));
    }

    public boolean allows(Quantity change) {
        return change.signum() > 0 ? adds : change.signum() < 0 && removes;
    }

    /** Stock that was wanted, by a customer or in-house. It is held back, and makes demand. */
    public boolean isDemand() {
        return this == SOLD || this == CONSUMED || this == BUILD_INPUT;
    }

    /** It may have a sale price and a customer. */
    public boolean isWithCustomer() {
        return this == SOLD || this == RETURNED_BY_CUSTOMER;
    }

    /** Only a build or a merge books it. */
    public boolean isOfBuild() {
        return this == BUILD_INPUT || this == BUILD_OUTPUT || this == MERGED;
    }

    /** The side on which a late entry stands for an entry of this side. Only where both have a line of their own are there two. */
    public boolean isLateInbound(boolean inbound) {
        return (this == MANUAL_UPDATE || this == MERGED) ? inbound : (adds && !removes);
    }

    /** The reason of the entry that a return can name. */
    public @Nullable Reason undoes() {
        return switch (this) {
            case RETURNED_BY_CUSTOMER -> SOLD;
            case RETURNED_TO_SUPPLIER -> PURCHASE;
            default -> null;
        };
    }

    /** Stock that comes in for this reason, and without a cost, is worth what the rest is. */
    boolean gainsAtAverage() {
        return this == STOCK_COUNT || this == RETURNED_BY_CUSTOMER;
    }
}
