package com.smartsupplypro.scanning;

import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.validation.Texts;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads records that exist as matches. */
@Component
@RequiredArgsConstructor
class Records {
    private static final String ITEM = "i.id as item_id, i.name as item_name, i.unit, i.tracking";

    private final JdbcClient jdbc;

    List<Match> withId(Match.Kind kind, long id) {
        return switch (kind) {
            case ITEM -> items(List.of(id));
            case LOCATION -> locations("id = ?", id);
            case LOT -> lots("l.id = ?", id);
            case ORDER -> orders("id = ?", id);
        };
    }

    List<Match> items(Collection<Long> ids) {
        return new Select(jdbc, ITEM, "item i")
                .where("not i.deleted")
                .among("i.id", ids)
                .list("order by i.id", (row, n) -> ofItem(row).build());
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
                .tracking(Tracking.valueOf(row.getString("tracking")));
    }
}
