package com.smartsupplypro.selling.documents;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.pdf.Wording;
import com.smartsupplypro.purchasing.documents.CompanyService;
import com.smartsupplypro.selling.Deliveries;
import com.smartsupplypro.selling.ReservationQueries;
import com.smartsupplypro.selling.ReservationResponse;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Snapshots;
import com.smartsupplypro.time.BusinessCalendar;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class DeliveryNotes {
    private final ReservationQueries reservations;
    private final Deliveries deliveries;
    private final CompanyService company;
    private final ItemDirectory items;
    private final Snapshots snapshots;
    private final BusinessCalendar calendar;

    DeliveryNote of(String reservationId, String deliveryId, Wording words) {
        return snapshots.read(() -> {
            ReservationResponse order = reservations.get(reservationId);
            Deliveries.CustomerDelivery delivery = deliveries.of(order).stream()
                    .filter(each -> each.id().equals(deliveryId))
                    .findFirst()
                    .orElseThrow(() -> Ids.DELIVERY.notFound(deliveryId));
            return new DeliveryNote(
                    company.get(),
                    order,
                    delivery,
                    items.labelsOf(delivery.entries().stream()
                            .map(entry -> Ids.ITEM.parse(entry.kitId()))
                            .toList()),
                    calendar.dayOf(delivery.deliveredAt()),
                    words);
        });
    }
}
