package com.smartsupplypro.selling;

import com.smartsupplypro.ledger.history.History;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.EntryView;
import com.smartsupplypro.stock.EntryMapper;
import com.smartsupplypro.stock.EntryResponse;
import com.smartsupplypro.storage.Batches;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Which entries each fulfilment has booked. */
@Component
@RequiredArgsConstructor
public class Deliveries {
    private final JdbcClient jdbc;
    private final JdbcTemplate batches;
    private final History history;
    private final EntryMapper mapper;

    public record CustomerDelivery(
            String id,

            @Schema(description = "Counts the reservation's deliveries from 1")
            int number,

            Instant deliveredAt,
            String createdBy,
            List<EntryResponse> entries,

            @Schema(description = "The path of its delivery note")
            String document) {}

    void add(long reservationId, List<EntryView> entries) {
        Batches.write(
                batches,
                "insert into delivery_entry (entry_id, delivery_id, reservation_id) values (?, ?, ?)",
                entries,
                entry -> Columns.row(entry.id(), entries.get(0).id(), reservationId));
    }

    public List<CustomerDelivery> of(ReservationResponse reservation) {
        Map<Long, Long> byEntry = new Select(jdbc, "entry_id, delivery_id", "delivery_entry")
                .mapAmong(
                        "reservation_id",
                        List.of(Ids.RESERVATION.parse(reservation.id())),
                        "",
                        (row, n) -> row.getLong(2));
        List<CustomerDelivery> found = new ArrayList<>();
        history.getAll(byEntry.keySet()).stream()
                .sorted(Comparator.comparingLong(EntryView::id))
                .collect(Collectors.groupingBy(
                        view -> Objects.requireNonNull(byEntry.get(view.id())), TreeMap::new, Collectors.toList()))
                .forEach((key, views) -> {
                    String id = Ids.DELIVERY.format(key);
                    Entry first = views.get(0).entry();
                    found.add(new CustomerDelivery(
                            id,
                            found.size() + 1,
                            first.time(),
                            first.source().createdBy(),
                            mapper.toResponses(views),
                            ReservationController.PATH + "/" + reservation.id() + "/deliveries/" + id + "/document"));
                });
        return found;
    }
}
