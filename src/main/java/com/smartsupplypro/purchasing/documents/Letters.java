package com.smartsupplypro.purchasing.documents;

import com.smartsupplypro.locations.Location;
import com.smartsupplypro.locations.Locations;
import com.smartsupplypro.purchasing.orders.OrderResponse;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.supplier.SupplierService;
import com.smartsupplypro.time.BusinessCalendar;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class Letters {
    private final CompanyService company;
    private final SupplierService suppliers;
    private final Locations locations;
    private final BusinessCalendar calendar;

    Letter of(OrderResponse order) {
        return new Letter(
                order,
                company.get(),
                suppliers.getEvenIfDeleted(order.supplierId()),
                Optional.ofNullable(order.deliverToLocationId())
                        .map(Ids.LOCATION::parse)
                        .flatMap(locations::find)
                        .map(Location::getPath)
                        .orElse(null),
                order.placedAt() == null ? calendar.today() : calendar.dayOf(order.placedAt()),
                order.expectedOn(),
                order.status());
    }
}
