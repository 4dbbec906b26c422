package com.smartsupplypro.purchasing.offers;

import com.smartsupplypro.ledger.usual.ItemPacks;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.web.StoreCurrency;
import io.swagger.v3.oas.annotations.media.Schema;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Reads offers. Those of a deleted item or supplier are gone with it. */
@Component
@RequiredArgsConstructor
public class OfferQueries implements ItemPacks {
    private static final String FROM =
            "offer f left join item i on i.id = f.item_id left join supplier s on s.id = f.supplier_id";
    private static final Sorting SORTING = new Sorting(
            Map.of(
                    "itemName",
                    "i.search_name" + Sorting.THEN + "s.search_name",
                    "supplierName",
                    "s.search_name",
                    "supplierSku",
                    "coalesce(f.search_sku, '')",
                    "unitCost",
                    "f.unit_cost"),
            "itemName",
            "f.id");

    private final JdbcClient jdbc;
    private final StoreCurrency currency;

    public record OfferFilter(
            @Nullable String itemId,
            @Nullable String supplierId,

            @Schema(description = "Part of the item's name or of either SKU") @Text @Nullable
            String q) {}

    public OfferResponse get(String id) {
        return shown().where("f.id = ?", Ids.OFFER.parse(id))
                .one(this::toResponse)
                .orElseThrow(() -> Ids.OFFER.notFound(id));
    }

    @Transactional(readOnly = true)
    public void forEach(OfferFilter filter, Consumer<OfferResponse> consumer) {
        matching(filter).stream(SORTING, this::toResponse, consumer);
    }

    Page<OfferResponse> search(OfferFilter filter, Paging paging) {
        AtomicLong breaks = new AtomicLong();
        return matching(filter).page(paging, SORTING, (row, n) -> {
            OfferResponse offer = toResponse(row, n);
            RowLimit.checkAnswer(breaks.addAndGet(offer.breaks().size()) <= RowLimit.MOST);
            return offer;
        });
    }

    private Select matching(OfferFilter filter) {
        return shown().where("f.item_id = ?", Ids.ITEM.parseFilter(filter.itemId()))
                .where("f.supplier_id = ?", Ids.SUPPLIER.parseFilter(filter.supplierId()))
                .containing("i.search_text || chr(10) || coalesce(f.search_sku, '')", filter.q());
    }

    /** By item. */
    public Map<Long, Terms> termsOf(long supplierId, Collection<Long> itemIds) {
        Map<Long, Terms> terms = new HashMap<>();
        select("f.*")
                .where("f.supplier_id = ?", supplierId)
                .among("f.item_id", itemIds)
                .forEach(row -> terms.put(row.getLong("item_id"), termsIn(row)));
        return terms;
    }

    /** By item: the preferred offer of an active supplier, or else the main supplier's. */
    public Map<Long, Quote> forReordering(@Nullable Long itemId) {
        Map<Long, Quote> quotes = new HashMap<>();
        select("f.*")
                .where("(f.preferred and s.active) or f.supplier_id = i.supplier_id")
                .where("f.item_id = ?", itemId)
                .forEach(row -> quotes.merge(
                        row.getLong("item_id"),
                        new Quote(row.getLong("supplier_id"), termsIn(row), row.getBoolean("preferred")),
                        (one, other) -> one.preferred() ? one : other));
        return quotes;
    }

    @Override
    public List<Pack> packsOf(long itemId) {
        return select("f.pack_name, f.pack_size_milli")
                .where("f.item_id = ? and f.pack_size_milli is not null", itemId)
                .list("order by f.id", (row, n) -> new Pack(row.getString(1), Columns.quantity(row, 2)));
    }

    private Select shown() {
        return select("f.*, i.name as item_name, i.sku, i.unit, i.decimals, i.price_per, s.name as supplier_name");
    }

    private Select select(String columns) {
        return new Select(jdbc, columns, FROM).where("not i.deleted and not s.deleted");
    }

    private Terms termsIn(ResultSet row) throws SQLException {
        return new Terms(
                Amounts.tidy(row.getBigDecimal("unit_cost")),
                currency.ifForeign(row.getString("currency")),
                row.getString("supplier_sku"),
                Columns.quantityIfAny(row, row.findColumn("pack_size_milli")),
                Columns.quantityIfAny(row, row.findColumn("minimum_order_milli")),
                row.getObject("lead_time_days", Integer.class),
                new PriceBreaksConverter().convertToEntityAttribute(row.getString("breaks")),
                row.getString("pack_name"));
    }

    private OfferResponse toResponse(ResultSet row, int number) throws SQLException {
        Terms terms = termsIn(row);
        return OfferResponse.builder()
                .id(Ids.OFFER.format(row.getLong("id")))
                .version(row.getLong("version"))
                .itemId(Ids.ITEM.format(row.getLong("item_id")))
                .itemName(row.getString("item_name"))
                .sku(row.getString("sku"))
                .unit(row.getString("unit"))
                .decimals(row.getInt("decimals"))
                .supplierId(Ids.SUPPLIER.format(row.getLong("supplier_id")))
                .supplierName(row.getString("supplier_name"))
                .unitCost(terms.unitCost())
                .currency(currency.orOwn(terms.currency()))
                .supplierSku(terms.supplierSku())
                .packSize(terms.packSize())
                .minimumOrder(terms.minimumOrder())
                .leadTimeDays(terms.leadTimeDays())
                .breaks(terms.breaks())
                .packName(terms.packName())
                .pricePer(row.getInt("price_per"))
                .preferred(row.getBoolean("preferred"))
                .build();
    }
}
