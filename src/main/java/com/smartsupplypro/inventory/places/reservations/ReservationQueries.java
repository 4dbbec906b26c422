package com.smartsupplypro.inventory.places.reservations;

import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
public class ReservationQueries {
    private static final String EXPIRY = "coalesce(expires_at, timestamp with time zone '9999-12-31 00:00:00+00')";
    private static final Sorting SORTING = new Sorting(
            Map.of("createdAt", "created_at", "reference", "lower(reference)", "expiresAt", EXPIRY),
            "createdAt,desc",
            "id");

    private final JdbcClient jdbc;
    private final BusinessCalendar calendar;

    public record ReservationFilter(
            @Nullable ReservationStatus status,
            @Nullable String itemId,

            @Schema(description = "Part of the reference") @Text @Nullable
            String reference) {}

    public ReservationResponse get(String id) {
        Instant now = calendar.now();
        return withLines(reservations()
                        .where("id = ?", Ids.RESERVATION.parse(id))
                        .list("", (row, n) -> toResponse(row, now)))
                .stream()
                .findFirst()
                .orElseThrow(() -> Ids.RESERVATION.notFound(id));
    }

    public Page<ReservationResponse> search(ReservationFilter filter, Paging paging) {
        Instant now = calendar.now();
        boolean expired = filter.status() == ReservationStatus.EXPIRED;
        Page<ReservationResponse> page = reservations()
                .where("status = ?", expired ? ReservationStatus.OPEN : filter.status())
                .whereIf(expired, EXPIRY + " <= ?", now)
                .whereIf(filter.status() == ReservationStatus.OPEN, EXPIRY + " > ?", now)
                .where(
                        "id in (select reservation_id from reservation_line where item_id = ?)",
                        Ids.ITEM.parseFilter(filter.itemId()))
                .containingAsTyped("reference", filter.reference())
                .page(paging, SORTING, (row, n) -> toResponse(row, now));
        RowLimit.checkAnswer(new Select(jdbc, "item_id", "reservation_line")
                .where("reservation_id = any(?)", (Object) page.content().stream()
                        .map(each -> Ids.RESERVATION.parse(each.id()))
                        .toArray(Long[]::new))
                .count());
        withLines(page.content());
        return page;
    }

    private Select reservations() {
        return new Select(jdbc, "*", "reservation");
    }

    private List<ReservationResponse> withLines(List<ReservationResponse> reservations) {
        Map<Long, ReservationResponse> byId =
                reservations.stream().collect(Collectors.toMap(each -> Ids.RESERVATION.parse(each.id()), each -> each));
        new Select(
                        jdbc,
                        "l.*, i.name, i.sku, i.unit, i.decimals",
                        "reservation_line l left join item i on i.id = l.item_id")
                .where("l.reservation_id = any(?)", (Object) byId.keySet().toArray(Long[]::new))
                .list("order by l.line_index", (row, n) -> Map.entry(row.getLong("reservation_id"), toLine(row)))
                .forEach(line ->
                        Objects.requireNonNull(byId.get(line.getKey())).lines().add(line.getValue()));
        return reservations;
    }

    private static ReservationResponse.ReservedLine toLine(ResultSet row) throws SQLException {
        Reservation.Line line = ReservationStore.readLine(row);
        return new ReservationResponse.ReservedLine(
                Ids.ITEM.format(row.getLong("item_id")),
                row.getString("name"),
                row.getString("sku"),
                row.getString("unit"),
                row.getInt("decimals"),
                line.quantity(),
                line.fulfilled());
    }

    private static ReservationResponse toResponse(ResultSet row, Instant now) throws SQLException {
        Reservation reservation = ReservationStore.read(row, 0);
        return new ReservationResponse(
                Ids.RESERVATION.format(reservation.id()),
                reservation.version(),
                reservation.reference(),
                reservation.statusAt(now),
                reservation.expiresAt(),
                new ArrayList<>(),
                row.getString("created_by"),
                Columns.instant(row, "created_at"));
    }
}
