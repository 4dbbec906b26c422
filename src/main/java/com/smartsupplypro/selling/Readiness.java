package com.smartsupplypro.selling;

import com.smartsupplypro.ledger.history.Availability;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Hands present stock to the open reservations, the earliest first. Nothing of it is stored, so no unit is ever ready for two. */
@Component
@RequiredArgsConstructor
class Readiness {
    private static final String COLUMNS =
            "l.reservation_id, l.line_index, l.item_id, l.quantity_milli - l.fulfilled_milli";

    private final JdbcClient jdbc;
    private final Availability availability;
    private final BusinessCalendar calendar;

    record LineKey(long reservationId, int index) {}

    private record Claim(LineKey line, long itemId, Quantity left) {}

    /** What each line that holds one of these items lacks. A line that is covered is absent. */
    Map<LineKey, Quantity> lackingOf(Collection<Long> itemIds) {
        return lacking(holding("reservation_line l").listAmong("l.item_id", itemIds, "", Readiness::read));
    }

    /** The open reservations that lack anything. */
    Set<Long> waiting() {
        return lacking(holding("reservation r left join reservation_line l on l.reservation_id = r.id")
                        .where("r.status = 'OPEN'")
                        .list("", Readiness::read))
                .keySet()
                .stream()
                .map(LineKey::reservationId)
                .collect(Collectors.toSet());
    }

    private Select holding(String from) {
        return new Select(jdbc, COLUMNS, from).where("l.holds_until > ?", calendar.now());
    }

    private Map<LineKey, Quantity> lacking(List<Claim> claims) {
        Map<Long, Quantity> stock = new HashMap<>(
                availability.saleable(claims.stream().map(Claim::itemId).toList()));
        Map<LineKey, Quantity> lacking = new HashMap<>();
        claims.stream()
                .sorted(Comparator.comparing(
                        Claim::line,
                        Comparator.comparingLong(LineKey::reservationId).thenComparingInt(LineKey::index)))
                .forEach(claim -> {
                    Quantity rest =
                            stock.getOrDefault(claim.itemId(), Quantity.ZERO).minus(claim.left());
                    stock.put(claim.itemId(), rest.atLeast(Quantity.ZERO));
                    if (rest.signum() < 0) {
                        lacking.put(claim.line(), rest.negate());
                    }
                });
        return lacking;
    }

    private static Claim read(ResultSet row, int number) throws SQLException {
        return new Claim(new LineKey(row.getLong(1), row.getInt(2)), row.getLong(3), Columns.quantity(row, 4));
    }
}
