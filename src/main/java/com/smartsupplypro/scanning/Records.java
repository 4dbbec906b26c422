package com.smartsupplypro.scanning;

import com.smartsupplypro.attachments.AttachmentParts;
import com.smartsupplypro.catalog.ItemCode;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.catalog.UnitNames;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Texts;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads records that exist as matches. */
@Component
@RequiredArgsConstructor
class Records {
    private static final String ITEM = "i.id as item_id, i.name as item_name, i.unit, i.tracking, "
            + AttachmentParts.IMAGE_OF_ITEM + " as image_id";

    private final JdbcClient jdbc;
    private final BusinessCalendar calendar;

    List<Match> withId(Match.Kind kind, long id) {
        return switch (kind) {
            case ITEM -> items(List.of(id), null);
            case LOCATION -> locations("id = ?", id);
            case LOT -> lots("l.id = ?", id);
            case ORDER -> orders("id = ?", id);
            case RESERVATION -> reservations("id = ?", id);
        };
    }

    /** What a label stood for that matches nothing any more. */
    Optional<String> formerName(OwnCode label) {
        Select record = switch (label.kind()) {
            case LOCATION -> new Select(jdbc, "r.path", "location r");
            case LOT -> new Select(jdbc, "i.name", "lot r left join item i on i.id = r.item_id");
            case RESERVATION -> new Select(jdbc, "r.reference", "reservation r");
            default -> new Select(jdbc, "r.name", "item r");
        };
        return record.where("r.id = ?", label.id()).one((row, n) -> row.getString(1));
    }

    List<Match> reservationsFor(String reference) {
        return reservations("lower(reference) = lower(?)", reference);
    }

    private List<Match> reservations(String condition, Object value) {
        return new Select(jdbc, "id, reference", "reservation")
                .where(condition, value)
                .where("status = 'OPEN' and (expires_at is null or expires_at > ?)", calendar.now())
                .list(
                        "order by id limit 20",
                        (row, n) -> Match.builder()
                                .kind(Match.Kind.RESERVATION)
                                .id(Ids.RESERVATION.format(row.getLong(1)))
                                .name(row.getString(2))
                                .build());
    }

    /** With the quantity that the code means, if it is a further one. */
    List<Match> items(Collection<Long> ids, @Nullable String code) {
        return new Select(jdbc, ITEM + ", i.codes", "item i")
                .where("not i.deleted")
                .among("i.id", ids)
                .list(
                        "order by i.id",
                        (row, n) -> ofItem(row)
                                .quantity(ItemCode.parse(row.getString("codes")).stream()
                                        .filter(each -> each.means(code))
                                        .flatMap(each -> Stream.ofNullable(each.quantity()))
                                        .findFirst()
                                        .map(quantity -> new BigDecimal(quantity.toString()))
                                        .orElse(null))
                                .build());
    }

    List<Long> itemsWithSupplierSku(String code) {
        return new Select(jdbc, "f.item_id", "offer f left join supplier s on s.id = f.supplier_id")
                .where("f.search_sku = ? and not s.deleted", Texts.searchable(code))
                .list("", (row, n) -> row.getLong(1));
    }

    /** The locations, lots and orders with this code, name or number. */
    Stream<Match> named(String code) {
        return Stream.of(
                        locations("code_key = ?", Texts.key(code)),
                        lots("l.name_key = ?", Texts.key(code)),
                        orders("number = ?", code.toUpperCase(Locale.ROOT)))
                .flatMap(List::stream);
    }

    private List<Match> locations(String condition, Object value) {
        return new Select(jdbc, "id, name, path", "location")
                .where(condition + " and deleted_at is null", value)
                .list(
                        "",
                        (row, n) -> Match.builder()
                                .kind(Match.Kind.LOCATION)
                                .id(Ids.LOCATION.format(row.getLong(1)))
                                .name(row.getString(2))
                                .path(row.getString(3))
                                .build());
    }

    private List<Match> lots(String condition, Object value) {
        return new Select(
                        jdbc,
                        "l.id, l.name, l.is_serial, l.expires_on, " + ITEM,
                        "lot l left join item i on i.id = l.item_id")
                .where(condition + " and not i.deleted", value)
                .list(
                        "order by l.id",
                        (row, n) -> ofItem(row)
                                .kind(Match.Kind.LOT)
                                .id(Ids.LOT.format(row.getLong(1)))
                                .name(row.getString(2))
                                .lot(row.getString(2))
                                .serial(row.getBoolean(3) ? row.getString(2) : null)
                                .expiresOn(row.getObject(4, LocalDate.class))
                                .build());
    }

    private List<Match> orders(String condition, Object value) {
        return new Select(jdbc, "id, number", "purchase_order")
                .where(condition, value)
                .list(
                        "",
                        (row, n) -> Match.builder()
                                .kind(Match.Kind.ORDER)
                                .id(Ids.ORDER.format(row.getLong(1)))
                                .name(row.getString(2))
                                .build());
    }

    private static Match.MatchBuilder ofItem(ResultSet row) throws SQLException {
        String id = Ids.ITEM.format(row.getLong("item_id"));
        String name = row.getString("item_name");
        return Match.builder()
                .kind(Match.Kind.ITEM)
                .id(id)
                .name(name)
                .itemId(id)
                .itemName(name)
                .unit(row.getString("unit"))
                .imageId(Ids.ATTACHMENT.formatIfAny(row.getObject("image_id", Long.class)))
                .measure(UnitNames.meaning(row.getString("unit")))
                .tracking(Tracking.valueOf(row.getString("tracking")));
    }
}
