package com.smartsupplypro.stock.history;

import com.smartsupplypro.ledger.history.PastStock;
import com.smartsupplypro.locations.Location;
import com.smartsupplypro.locations.Locations;
import com.smartsupplypro.locations.lots.LotDetails;
import com.smartsupplypro.quantity.Quantity;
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
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Stock by item, location and lot, now or at the end of a day. */
@Component
@RequiredArgsConstructor
public class StockList {
    private static final String BASE = Location.DEFAULT + " as location_id, " + LotDetails.NONE.id() + " as lot_id";
    private static final String NOT_BASE =
            "p.lot_id <> " + LotDetails.NONE.id() + " or p.location_id <> " + Location.DEFAULT;

    private static final String SUMMED = """
    select item_id, location_id, lot_id, sum(quantity_milli) as quantity_milli from (%s) parts
    group by item_id, location_id, lot_id having sum(quantity_milli) > 0""";
    private static final String DETAILS =
            " left join item i on i.id = s.item_id left join location o on o.id = s.location_id left join lot l on l.id = s.lot_id";
    private static final String COLUMNS =
            LotDetails.COLUMNS + ", s.*, i.name as item_name, i.sku, i.unit, i.decimals, o.path, o.held_back";
    private static final String EXPIRY = "coalesce(l.expires_on, date '9999-12-31')";
    private static final Sorting SORTING = new Sorting(
            Map.of(
                    "itemName",
                    String.join(Sorting.THEN, "i.search_name", "o.sort_path", EXPIRY),
                    "sku",
                    "coalesce(i.sku_key, '')",
                    "locationPath",
                    "o.sort_path" + Sorting.THEN + "i.search_name",
                    "lot",
                    "coalesce(l.name_key, '')",
                    "expiresOn",
                    EXPIRY,
                    "quantity",
                    "s.quantity_milli"),
            "itemName",
            String.join(Sorting.THEN, "s.item_id", "s.location_id", "s.lot_id"));

    private final JdbcClient jdbc;
    private final Locations locations;
    private final BusinessCalendar calendar;

    public record StockFilter(
            @Nullable String itemId,

            @Schema(description = "Includes the locations below it") @Nullable
            String locationId,

            @Schema(description = "A whole lot or serial number") @Text @Nullable
            String lot,

            @Schema(description = "Lots whose expiresOn is before this day") @Nullable
            LocalDate expiresBefore,

            @Schema(description = "At the end of this day; now, if absent") @Nullable
            LocalDate asOf) {}

    public record StockRow(
            String itemId,
            String itemName,
            @Nullable String sku,
            @Nullable String unit,
            int decimals,
            String locationId,
            String locationPath,
            @Nullable String lotId,
            @Nullable String lot,
            @Nullable LocalDate expiresOn,
            boolean expired,

            @Schema(description = "By its lot or its location")
            boolean blocked,

            Quantity quantity) {}

    record PlaceUsage(
            @Schema(description = "There is a second location")
            boolean locations,

            @Schema(description = "An item is tracked, or has been")
            boolean lots,

            @Schema(description = "A reservation has been made")
            boolean reservations,

            @Schema(description = "An item is made or a kit, or there is a recipe or a build")
            boolean making,

            @Schema(description = "There is a bill") boolean bills) {}

    PlaceUsage usage() {
        return new PlaceUsage(
                any("location", "deleted_at is null and id <> " + Location.DEFAULT),
                any("lot", "true") || any("item", "tracking <> 'NONE' and not deleted"),
                any("reservation", "true"),
                any("recipe", "true")
                        || any("build", "not of_merge")
                        || any("item", "kind <> 'BOUGHT' and not deleted"),
                any("bill", "true"));
    }

    Page<StockRow> page(StockFilter filter, Paging paging) {
        return select(filter)
                .map(rows -> rows.page(paging, SORTING, mapper(filter)))
                .orElseGet(() -> Page.of(List.of(), paging, 0));
    }

    @Transactional(readOnly = true)
    public void forEach(StockFilter filter, Consumer<StockRow> consumer) {
        select(filter).ifPresent(rows -> rows.stream(SORTING, mapper(filter), consumer));
    }

    private boolean any(String table, String condition) {
        return new Select(jdbc, "id", table).where(condition).exists();
    }

    /** Empty for a location that does not exist. */
    private Optional<Select> select(StockFilter filter) {
        Location within = filter.locationId() == null
                ? null
                : locations.find(Ids.LOCATION.parse(filter.locationId())).orElse(null);
        if (filter.locationId() != null && within == null) {
            return Optional.empty();
        }
        boolean withBase = filter.lot() == null
                && filter.expiresBefore() == null
                && (within == null
                        || within.contains(locations.find(Location.DEFAULT).orElseThrow()));
        LocalDate day = filter.asOf();
        List<Select> parts = day == null
                ? now(filter, within, withBase)
                : until(calendar.startOf(day.plusDays(1)), filter, within, withBase);
        return Optional.of(
                Select.fromUnion(jdbc, COLUMNS, "(" + (day == null ? "%s" : SUMMED) + ") s" + DETAILS, parts));
    }

    private RowMapper<StockRow> mapper(StockFilter filter) {
        LocalDate judgedOn = Objects.requireNonNullElseGet(filter.asOf(), calendar::today);
        return (row, n) -> toRow(row, judgedOn);
    }

    private List<Select> now(StockFilter filter, @Nullable Location within, boolean withBase) {
        // An outer join keeps its left table in front, so the index that narrows most comes first.
        String from = within != null && filter.itemId() == null
                ? "location w left join stock_place p on p.location_id = w.id"
                : "stock_place p left join location w on w.id = p.location_id";
        Select placed = narrowed("p.quantity_milli", from, filter, within).where("p.item_id is not null");
        return withBase
                ? List.of(placed, items("i.quantity_milli", filter).where("not i.placed and i.quantity_milli > 0"))
                : List.of(placed);
    }

    /** The base has what the item had then, less what lay elsewhere. */
    private List<Select> until(Instant end, StockFilter filter, @Nullable Location within, boolean withBase) {
        Select elsewhere = narrowed(
                        "p.change_milli", "allocation p left join location w on w.id = p.location_id", filter, within)
                .where("p.occurred_at < ?", end)
                .where(NOT_BASE);
        Select offBase = new Select(jdbc, "p.item_id, " + BASE + ", -p.change_milli", "allocation p")
                .where("p.item_id = ?", Ids.ITEM.parseFilter(filter.itemId()))
                .where("p.occurred_at < ?", end)
                .where(NOT_BASE);
        return withBase
                ? List.of(elsewhere, offBase, items(PastStock.QUANTITY, filter).withColumnValues(end, end))
                : List.of(elsewhere);
    }

    private Select narrowed(String quantity, String from, StockFilter filter, @Nullable Location within) {
        boolean byLot = filter.lot() != null || filter.expiresBefore() != null;
        Select places = new Select(
                        jdbc,
                        "p.item_id, p.location_id, p.lot_id, " + quantity + " as quantity_milli",
                        from + (byLot ? " left join lot k on k.id = p.lot_id" : ""))
                .where("p.item_id = ?", Ids.ITEM.parseFilter(filter.itemId()))
                .where("k.name_key = ?", Texts.keyOrNull(filter.lot()))
                .where("k.expires_on < ?", filter.expiresBefore());
        return within == null
                ? places
                : places.where("w.lineage >= ? and w.lineage < ?", within.getLineage(), within.lineageEnd());
    }

    private Select items(String quantity, StockFilter filter) {
        return new Select(jdbc, "i.id, " + BASE + ", " + quantity, "item i")
                .where("i.id = ?", Ids.ITEM.parseFilter(filter.itemId()));
    }

    private static StockRow toRow(ResultSet row, LocalDate day) throws SQLException {
        LotDetails lot = LotDetails.read(row, 0);
        boolean none = lot.equals(LotDetails.NONE);
        return new StockRow(
                Ids.ITEM.format(row.getLong("item_id")),
                row.getString("item_name"),
                row.getString("sku"),
                row.getString("unit"),
                row.getInt("decimals"),
                Ids.LOCATION.format(row.getLong("location_id")),
                row.getString("path"),
                none ? null : Ids.LOT.format(lot.id()),
                none ? null : lot.name(),
                lot.expiresOn(),
                lot.isExpiredOn(day),
                lot.blocked() || row.getBoolean("held_back"),
                Columns.quantity(row, "quantity_milli"));
    }
}
