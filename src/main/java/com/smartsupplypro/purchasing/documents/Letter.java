package com.smartsupplypro.purchasing.documents;

import com.smartsupplypro.purchasing.orders.OrderResponse;
import com.smartsupplypro.purchasing.orders.OrderStatus;
import com.smartsupplypro.supplier.SupplierResponse;
import java.time.LocalDate;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** All that an order's document says. {@code location} is the path of the one that it is delivered to. */
@With
record Letter(
        OrderResponse order,
        CompanyResponse company,
        SupplierResponse supplier,
        @Nullable String location,
        LocalDate date,
        @Nullable LocalDate expectedOn,
        OrderStatus status) {
    String fileName() {
        return order.number() + ".pdf";
    }
}
