package com.smartsupplypro.inventory.places.reservations;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Vendor;
import com.smartsupplypro.storage.locks.HeldRows;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** A reservation is locked before its items. */
@Repository
@RequiredArgsConstructor
public class ReservationStore {
    private final JdbcClient jdbc;
    private final JdbcTemplate batches;
    private final HeldRows rows;
    private final Vendor vendor;

    /** What open reservations hold of the item. It can only fall while the item is locked. */
    public Quantity reserved(long itemId, Instant now) {
        return new Select(jdbc, "sum(quantity_milli - fulfilled_milli)", "reservation_line")
                .where("item_id = ? and holds_until > ?", itemId, now)
                .one((row, n) -> Columns.quantity(row, 1))
                .orElseThrow();
    }

    public boolean hasFinerQuantity(long itemId, Quantity step) {
        return new Select(jdbc, "item_id", "reservation_line")
                .where("item_id = ? and mod(quantity_milli, ?) <> 0", itemId, step)
                .exists();
    }

    public long insert(String reference, @Nullable Instant expiresAt, Map<Long, Quantity> quantities, Instant now) {
        long id = vendor.nextValues(batches, "reservation_seq", 1).get(0);
        batches.update("""
    insert into reservation (id, version, reference, status, expires_at, created_by, created_at)
    values (?, 0, ?, 'OPEN', cast(? as timestamp with time zone), ?, ?)""", Columns.row(id, reference, expiresAt, CurrentUser.email(), now));
        List<Object[]> lines = new ArrayList<>();
        quantities.forEach((item, quantity) -> lines.add(Columns.row(
                id, lines.size(), item, quantity, Objects.requireNonNullElse(expiresAt, Reservation.FOREVER))));
        batches.batchUpdate("""
    insert into reservation_line (reservation_id, line_index, item_id, quantity_milli, fulfilled_milli, holds_until)
    values (?, ?, ?, ?, 0, ?)""", lines);
        return id;
    }

    public Reservation lock(String id) {
        long key = Ids.RESERVATION.parse(id);
        Reservation reservation = rows
                .lock(
                        "reservation",
                        List.of(key),
                        () -> new Select(jdbc, "*", "reservation")
                                .where("id = ?", key)
                                .list(vendor.rowLock(), ReservationStore::read))
                .stream()
                .findFirst()
                .orElseThrow(() -> Ids.RESERVATION.notFound(id));
        new Select(jdbc, "*", "reservation_line")
                .where("reservation_id = ?", key)
                .list("order by line_index", (row, n) -> Map.entry(row.getLong("item_id"), readLine(row)))
                .forEach(line -> reservation.lines().put(line.getKey(), line.getValue()));
        return reservation;
    }

    public void update(Reservation reservation) {
        batches.update(
                "update reservation set version = version + 1, status = ? where id = ?",
                reservation.state().name(),
                reservation.id());
        List<Object[]> lines = new ArrayList<>();
        reservation
                .lines()
                .values()
                .forEach(line -> lines.add(
                        Columns.row(line.fulfilled(), reservation.holdsUntil(line), reservation.id(), lines.size())));
        batches.batchUpdate("""
    update reservation_line set fulfilled_milli = ?, holds_until = cast(? as timestamp with time zone)
    where reservation_id = ? and line_index = ?""", lines);
    }

    /** Reports each reservation with a line that holds stock otherwise than its status and expiry say. */
    public void check(Consumer<Message> report) {
        new Select(
                        jdbc,
                        "r.*, l.quantity_milli, l.fulfilled_milli, l.holds_until, i.placed",
                        "reservation_line l left join reservation r on r.id = l.reservation_id left join item i on i.id = l.item_id")
                .forEach(row -> {
                    Reservation reservation = read(row, 0);
                    if (!row.getBoolean("placed")
                            || !Objects.equals(
                                    reservation.holdsUntil(readLine(row)), Columns.instantIfAny(row, "holds_until"))) {
                        report.accept(Message.of("stock.check.reservation", Ids.RESERVATION.format(reservation.id())));
                    }
                });
    }

    /** Without its lines. */
    static Reservation read(ResultSet row, int number) throws SQLException {
        return new Reservation(
                row.getLong("id"),
                row.getLong("version"),
                row.getString("reference"),
                Columns.instantIfAny(row, "expires_at"),
                new LinkedHashMap<>(),
                ReservationStatus.valueOf(row.getString("status")));
    }

    static Reservation.Line readLine(ResultSet row) throws SQLException {
        return new Reservation.Line(Columns.quantity(row, "quantity_milli"), Columns.quantity(row, "fulfilled_milli"));
    }
}
