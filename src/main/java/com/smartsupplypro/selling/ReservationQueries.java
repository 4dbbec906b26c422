package com.smartsupplypro.selling;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

@Component
@RequiredArgsConstructor
public class ReservationQueries {
    private static final String EXPIRY = "coalesce(expires_at, timestamp with time zone '9999-12-31 00:00:00+00')";
    private static final Sorting SORTING = new Sorting(
            Map.of(
                    "createdAt",
                    "created_at",
                    "reference",
                    "lower(reference)",
                    "expiresAt",
                    EXPIRY,
                    "dueOn",
                    "coalesce(due_on, date '9999-12-31')",
                    "customer",
                    "lower(coalesce(customer, ''))"),
            "createdAt,desc",
            "id");

    private static final int AT_ONCE = 100;

    private final JdbcClient jdbc;
    private final EntityManager entities;
    private final ReservationRepository reservations;
    private final ReservationMapper mapper;
    private final Readiness readiness;
    private final ItemDirectory items;
    private final BusinessCalendar calendar;

    public record ReservationFilter(
            @Nullable ReservationStatus status,
            @Nullable String itemId,

            @Schema(description = "Part of the reference") @Text @Nullable
            String reference,

            @Schema(description = "Part of the customer's name") @Text @Nullable
            String customer,

            @Schema(description = "Only open ones: those that present stock covers whole, or those that wait") @Nullable
            Boolean ready) {}

    public ReservationResponse get(String id) {
        return withIds(List.of(Ids.RESERVATION.parse(id))).stream()
                .findFirst()
                .orElseThrow(() -> Ids.RESERVATION.notFound(id));
    }

    Page<ReservationResponse> search(ReservationFilter filter, Paging paging) {
        Page<Long> page;
        if (filter.ready() == null) {
            page = matching(filter).page(paging, SORTING, (row, n) -> row.getLong(1));
        } else {
            List<Long> all = idsOf(filter, paging.sort());
            page = Page.of(
                    all.stream().skip(paging.offset()).limit(paging.limit()).toList(), paging, all.size());
        }
        long lines = new Select(jdbc, "item_id", "reservation_line")
                .among("reservation_id", page.content())
                .count();
        RowLimit.checkAnswer(lines <= RowLimit.MOST);
        return Page.of(withIds(page.content()), paging, page.totalElements());
    }

    /** The oldest first. */
    @Transactional(readOnly = true)
    public void forEach(ReservationFilter filter, Consumer<ReservationResponse> consumer) {
        for (List<Long> some : Chunks.of(idsOf(filter, List.of("createdAt")), AT_ONCE)) {
            withIds(some).forEach(consumer);
            entities.clear();
        }
    }

    /** In this order, of those that exist. */
    public List<ReservationResponse> withIds(List<Long> ids) {
        List<Reservation> found = new ArrayList<>(reservations.findByIdIn(ids));
        found.sort(Comparator.comparingInt(reservation -> ids.indexOf(reservation.getId())));
        return show(found);
    }

    List<ReservationResponse> show(List<Reservation> found) {
        List<Long> itemIds = found.stream()
                .flatMap(reservation -> reservation.getLines().stream())
                .map(ReservationLine::itemId)
                .toList();
        Shown shown = new Shown(items.labelsOf(itemIds), readiness.lackingOf(itemIds), calendar.now(), mapper);
        return found.stream().map(shown::of).toList();
    }

    private List<Long> idsOf(ReservationFilter filter, @Nullable List<String> sort) {
        Set<Long> waiting = filter.ready() == null ? Set.of() : readiness.waiting();
        return matching(filter).list(SORTING.orderBy(sort), (row, n) -> row.getLong(1)).stream()
                .filter(id -> filter.ready() == null || filter.ready() != waiting.contains(id))
                .toList();
    }

    private Select matching(ReservationFilter filter) {
        Instant now = calendar.now();
        boolean expired = filter.status() == ReservationStatus.EXPIRED;
        return new Select(jdbc, "id", "reservation")
                .where("status = ?", expired ? ReservationStatus.OPEN : filter.status())
                .whereIf(expired, EXPIRY + " <= ?", now)
                .whereIf(
                        filter.status() == ReservationStatus.OPEN || filter.ready() != null,
                        "status = 'OPEN' and " + EXPIRY + " > ?",
                        now)
                .where(
                        "id in (select reservation_id from reservation_line where item_id = ?)",
                        Ids.ITEM.parseFilter(filter.itemId()))
                .containingAsTyped("reference", filter.reference())
                .containingAsTyped("customer", filter.customer());
    }

    private record Shown(
            Map<Long, ItemDirectory.Label> items,
            Map<Readiness.LineKey, Quantity> lacking,
            Instant now,
            ReservationMapper mapper) {
        ReservationResponse of(Reservation reservation) {
            return mapper.toResponse(
                    reservation,
                    reservation.statusAt(now),
                    IntStream.range(0, reservation.getLines().size())
                            .filter(i -> reservation.getLines().get(i).role() != ReservationLine.Role.PART)
                            .mapToObj(i -> lineOf(reservation, i))
                            .toList());
        }

        private ReservationResponse.ReservedLine lineOf(Reservation reservation, int index) {
            ReservationLine line = reservation.getLines().get(index);
            ItemDirectory.Label item = Objects.requireNonNull(items.get(line.itemId()));
            Quantity left = reservation.statusAt(now) == ReservationStatus.OPEN ? line.left() : Quantity.ZERO;
            Quantity ready =
                    left.minus(lacking.getOrDefault(new Readiness.LineKey(reservation.getId(), index), Quantity.ZERO)
                            .atMost(left));
            List<ReservationResponse.ReservedLine> parts = new ArrayList<>();
            for (int i : reservation.partsOf(index)) {
                ReservationResponse.ReservedLine part = lineOf(reservation, i);
                parts.add(part);
                ready = ready.atMost(reservation.getLines().get(i).kitsFrom(part.ready(), line, item.decimals()));
            }
            return mapper.toLine(line, item, ready, left.minus(ready), parts);
        }
    }
}
