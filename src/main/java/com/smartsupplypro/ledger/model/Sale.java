package com.smartsupplypro.ledger.model;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Amounts;
import java.math.BigDecimal;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** What a sale or a customer's return says beside its stock. None of it enters the books. The part of a kit has the kit's {@code price}. */
@With
public record Sale(
        @Nullable BigDecimal price,
        @Nullable String customer,
        @Nullable BigDecimal revenue) {
    public static final Sale NONE = new Sale(null, null, null);

    public Sale {
        price = price == null ? null : Amounts.tidy(price);
    }

    public static Sale of(@Nullable BigDecimal price, @Nullable String customer) {
        return price == null && customer == null ? NONE : new Sale(price, customer, null);
    }

    /** With what its own price gives for this change of stock. */
    public Sale priced(Quantity change) {
        return withRevenue(price == null ? null : change.negate().at(price));
    }
}
