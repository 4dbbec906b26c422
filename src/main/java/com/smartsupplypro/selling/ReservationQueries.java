package com.smartsupplypro.selling;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class ReservationQueries {
    private static final String EXPIRY = "coalesce(expires_at, timestamp with time zone '9999-12-31 00:00:00+00')";
    private static final Sorting SORTING = new Sorting(
            Map.of("createdAt", "created_at", "reference", "lower(reference)", "expiresAt", EXPIRY),
            "createdAt,desc",
            "id");

    private final JdbcClient jdbc;
    private final ReservationRepository reservations;
    private final ReservationMapper mapper;
    private final ItemDirectory items;
    private final BusinessCalendar calendar;

    record ReservationFilter(
            @Nullable ReservationStatus status,
            @Nullable String itemId,

            @Schema(description = "Part of the reference") @Text @Nullable
            String reference) {}

    ReservationResponse get(String id) {
        return show(reservations.findByIdIn(List.of(Ids.RESERVATION.parse(id)))).stream()
                .findFirst()
                .orElseThrow(() -> Ids.RESERVATION.notFound(id));
    }

    Page<ReservationResponse> search(ReservationFilter filter, Paging paging) {
        Instant now = calendar.now();
        boolean expired = filter.status() == ReservationStatus.EXPIRED;
        Page<Long> page = new Select(jdbc, "id", "reservation")
                .where("status = ?", expired ? ReservationStatus.OPEN : filter.status())
                .whereIf(expired, EXPIRY + " <= ?", now)
                .whereIf(filter.status() == ReservationStatus.OPEN, EXPIRY + " > ?", now)
                .where(
                        "id in (select reservation_id from reservation_line where item_id = ?)",
                        Ids.ITEM.parseFilter(filter.itemId()))
                .containingAsTyped("reference", filter.reference())
                .page(paging, SORTING, (row, n) -> row.getLong(1));
        long lines = new Select(jdbc, "item_id", "reservation_line")
                .among("reservation_id", page.content())
                .count();
        RowLimit.checkAnswer(lines <= RowLimit.MOST);
        List<Reservation> found = new ArrayList<>(reservations.findByIdIn(page.content()));
        found.sort(Comparator.comparingInt(reservation -> page.content().indexOf(reservation.getId())));
        return Page.of(show(found), paging, page.totalElements());
    }

    List<ReservationResponse> show(List<Reservation> found) {
        Map<Long, ItemDirectory.Label> labels = items.labelsOf(found.stream()
                .flatMap(reservation -> reservation.getLines().stream())
                .map(ReservationLine::itemId)
                .toList());
        return found.stream()
                .map(reservation -> mapper.toResponse(reservation, calendar.now(), labels))
                .toList();
    }
}
