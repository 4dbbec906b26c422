package com.smartsupplypro.locations.lots;

import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.Texts;
import io.swagger.v3.oas.annotations.media.Schema;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
public class LotQueries {
    private static final String QUANTITY =
            "coalesce((select sum(p.quantity_milli) from stock_place p where p.item_id = l.item_id and p.lot_id = l.id), 0)";
    private static final String COLUMNS = LotDetails.COLUMNS
            + ", l.version, l.item_id, i.name as item_name, i.sku, i.unit, " + QUANTITY + " as quantity";
    private static final Sorting SORTING = new Sorting(
            Map.of(
                    "lot",
                    "l.name_key",
                    "itemName",
                    "i.search_name",
                    "expiresOn",
                    "coalesce(l.expires_on, date '9999-12-31')",
                    "quantity",
                    QUANTITY),
            "expiresOn",
            "l.id");

    private final JdbcClient jdbc;
    private final BusinessCalendar calendar;

    public record LotFilter(
            @Nullable String itemId,

            @Schema(description = "A whole lot or serial number") @Text @Nullable
            String lot,

            @Nullable Boolean blocked) {}

    public LotResponse get(String id) {
        return lots().where("l.id = ?", Ids.LOT.parse(id))
                .one(this::toResponse)
                .orElseThrow(() -> Ids.LOT.notFound(id));
    }

    /** In the order of their ids. */
    List<LotResponse> getAll(Collection<Long> ids) {
        return lots().listAmong("l.id", ids, "order by l.id", this::toResponse);
    }

    public Page<LotResponse> search(LotFilter filter, Paging paging) {
        return lots().where("l.item_id = ?", Ids.ITEM.parseFilter(filter.itemId()))
                .where("l.name_key = ?", Texts.keyOrNull(filter.lot()))
                .where("l.blocked = ?", filter.blocked())
                .page(paging, SORTING, this::toResponse);
    }

    private Select lots() {
        return new Select(jdbc, COLUMNS, "lot l left join item i on i.id = l.item_id");
    }

    private LotResponse toResponse(ResultSet row, int number) throws SQLException {
        LotDetails lot = LotDetails.read(row, number);
        return new LotResponse(
                Ids.LOT.format(lot.id()),
                row.getLong("version"),
                Ids.ITEM.format(row.getLong("item_id")),
                row.getString("item_name"),
                row.getString("sku"),
                row.getString("unit"),
                lot.name(),
                lot.serial(),
                lot.expiresOn(),
                lot.isExpiredOn(calendar.today()),
                lot.blocked(),
                Columns.quantity(row, "quantity"));
    }
}
