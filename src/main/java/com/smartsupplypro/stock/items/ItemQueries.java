package com.smartsupplypro.stock.items;

import com.smartsupplypro.attachments.AttachmentParts;
import com.smartsupplypro.catalog.Barcodes;
import com.smartsupplypro.catalog.CostingMethod;
import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemCode;
import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.catalog.ItemRecipes;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.catalog.search.ItemIndex;
import com.smartsupplypro.catalog.search.Wanted;
import com.smartsupplypro.fields.FieldDirectory;
import com.smartsupplypro.fields.FieldOwner;
import com.smartsupplypro.fields.FieldValues;
import com.smartsupplypro.ledger.history.Availability;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Texts;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

@Component
@RequiredArgsConstructor
public class ItemQueries {
    private static final String SUPPLIER_NAME = "(select s.%s from supplier s where s.id = i.supplier_id)";

    private static final String COLUMNS = "i.*, " + SUPPLIER_NAME.formatted("name") + " as supplier_name, "
            + Availability.EXPIRED_OR_BLOCKED + " as held_back, " + Availability.RESERVED + " as reserved, "
            + AttachmentParts.IMAGE_OF_ITEM + " as image_id";
    // Scaled to 10,000 units, which needs no decimal division.
    private static final String UNIT_PRICE = "coalesce(i.price, 0) * (10000 / i.price_per)";
    private static final Sorting SORTING = new Sorting(
            Map.ofEntries(
                    Map.entry("name", "i.search_name"),
                    Map.entry("naturalName", "i.natural_name"),
                    Map.entry("sku", "coalesce(i.sku_key, '')"),
                    Map.entry("barcode", "coalesce(i.barcode_key, '')"),
                    Map.entry("category", "i.search_category"),
                    Map.entry("supplierName", "coalesce(" + SUPPLIER_NAME.formatted("search_name") + ", '')"),
                    Map.entry("price", UNIT_PRICE),
                    Map.entry("quantity", "i.quantity_milli"),
                    Map.entry("minimumQuantity", "i.minimum_quantity_milli"),
                    Map.entry(
                            "totalValue",
                            "case when i.price is null then i.stock_value * 10000000 else i.quantity_milli * ("
                                    + UNIT_PRICE + ") end"),
                    Map.entry("stockValue", "i.stock_value"),
                    Map.entry(
                            "lastCountedAt",
                            "coalesce(i.last_counted_at, timestamp with time zone '1900-01-01 00:00:00+00')"),
                    Map.entry("createdAt", "i.created_at"),
                    Map.entry("updatedAt", "i.updated_at")),
            "name",
            "i.id");

    private final JdbcClient jdbc;
    private final ItemDirectory directory;
    private final BusinessCalendar calendar;
    private final ItemIndex index;
    private final ItemSourcing sourcing;
    private final Availability availability;
    private final ItemRecipes recipes;
    private final FieldDirectory fields;

    public ItemResponse get(String id) {
        return select(ItemFilter.ALL)
                .where("i.id = ?", Ids.ITEM.parse(id))
                .one(ItemQueries::toResponse)
                .map(this::withKitAvailable)
                .orElseThrow(() -> Ids.ITEM.notFound(id));
    }

    List<String> categories() {
        return new Select(jdbc, "min(category)", "item")
                .where("category is not null and not deleted")
                .list("group by search_category order by search_category limit 1000", (row, n) -> row.getString(1));
    }

    public long count() {
        return select(ItemFilter.ALL).count();
    }

    Page<ItemResponse> search(ItemFilter filter, Paging paging) {
        Page<ItemResponse> page = searchInIndex(filter, paging)
                .orElseGet(() -> select(filter).page(paging, SORTING, ItemQueries::toResponse));
        return Page.of(withKitsAvailable(page.content()), paging, page.totalElements());
    }

    @Transactional(readOnly = true)
    public void forEach(ItemFilter filter, Consumer<ItemResponse> consumer) {
        select(filter).stream(SORTING, ItemQueries::toResponse, item -> consumer.accept(withKitAvailable(item)));
    }

    private ItemResponse withKitAvailable(ItemResponse item) {
        return item.kind() == ItemKind.KIT ? withKitsAvailable(List.of(item)).get(0) : item;
    }

    private List<ItemResponse> withKitsAvailable(List<ItemResponse> items) {
        Map<Long, Quantity> kits = recipes.buildable(items.stream()
                .filter(item -> item.kind() == ItemKind.KIT)
                .map(item -> Ids.ITEM.parse(item.id()))
                .toList());
        return kits.isEmpty()
                ? items
                : items.stream()
                        .map(item -> item.toBuilder()
                                .available(kits.getOrDefault(Ids.ITEM.parse(item.id()), item.available()))
                                .build())
                        .toList();
    }

    private Optional<Page<ItemResponse>> searchInIndex(ItemFilter filter, Paging paging) {
        boolean naturally = SORTING.isRisingBy("naturalName", paging);
        if (!filter.isByTextAlone() || !(naturally || SORTING.isRisingBy("name", paging))) {
            return Optional.empty();
        }
        return index.find(() -> wanted(filter), naturally, paging)
                .map(ids -> Page.of(
                        ids.content().isEmpty()
                                ? List.of()
                                : select(ItemFilter.ALL)
                                        .among("i.id", ids.content())
                                        .list(SORTING.orderBy(paging.sort()), ItemQueries::toResponse),
                        paging,
                        ids.totalElements()));
    }

    private Wanted wanted(ItemFilter filter) {
        Stream<Wanted.Part> name = Stream.ofNullable(filter.name())
                .map(part -> new Wanted.Part(
                        Texts.searchable(part), false, Set.copyOf(List.of(Barcodes.keysOf(part))), Set.of()));
        Stream<Wanted.Part> words = filter.words().stream()
                .map(word -> new Wanted.Part(
                        Texts.searchable(word),
                        true,
                        Set.copyOf(List.of(Barcodes.keysOf(word))),
                        jdbc.sql(sourcing.withSupplierSku())
                                .param(Select.pattern(word))
                                .query((row, n) -> row.getLong(1))
                                .set()));
        String category = filter.category();
        return new Wanted(
                Stream.concat(name, words).toList(),
                Ids.SUPPLIER.parseFilter(filter.supplierId()),
                category == null ? null : Texts.searchable(category),
                filter.active());
    }

    private Select select(ItemFilter filter) {
        String category = filter.category();
        String code = filter.code();
        String sku = filter.sku();
        String barcode = filter.barcode();
        Select items = new Select(jdbc, COLUMNS + ", " + sourcing.onOrder() + " as on_order", "item i")
                .withColumnValues(calendar.today(), calendar.now())
                .where("not i.deleted")
                .among("i.id", code == null ? null : directory.withCode(code))
                .where("i.supplier_id = ?", Ids.SUPPLIER.parseFilter(filter.supplierId()))
                .where("i.search_category = ?", category == null ? null : Texts.searchable(category))
                .where("i.active = ?", filter.active())
                .where("i.kind = ?", filter.kind())
                .where(
                        "i.id = ?",
                        sku == null
                                ? null
                                : directory.lookup().byCode(Stream.of(sku)).idOf(sku))
                .among("i.id", barcode == null ? null : directory.withBarcode(barcode))
                .where(
                        "i.updated_at >= ?",
                        filter.updatedSince() == null ? null : calendar.startOf(filter.updatedSince()));
        fields.narrow(items, "i.id", FieldOwner.ITEM, filter.field());
        if (Boolean.TRUE.equals(filter.belowMinimumOnly())) {
            availability.belowMinimum(items.where("i.active"), filter.by());
        }
        if (filter.name() != null) {
            requirePart(items, "i.search_text", filter.name(), false);
        }
        for (String word : filter.words()) {
            requirePart(items, "i.search_text || chr(10) || i.search_category", word, true);
        }
        return items;
    }

    /** A whole barcode counts as a part of itself however many zeros it has. */
    private void requirePart(Select items, String text, String part, boolean orInOffers) {
        String pattern = Objects.requireNonNull(Select.pattern(part));
        String[] barcodes = Barcodes.keysOf(part);
        Map<String, Object> either = new LinkedHashMap<>(Map.of(text + " " + Select.LIKE, pattern));
        if (barcodes.length > 0) {
            either.put("i.barcode_key = any(?)", barcodes);
        }
        if (orInOffers) {
            either.put("i.id in (" + sourcing.withSupplierSku() + ")", pattern);
        }
        items.where(String.join(" or ", either.keySet()), either.values().toArray());
    }

    private static ItemResponse toResponse(ResultSet row, int number) throws SQLException {
        Quantity quantity = Columns.quantity(row, "quantity_milli");
        Quantity reserved = Columns.quantity(row, "reserved");
        int pricePer = row.getInt("price_per");
        BigDecimal price = row.getBigDecimal("price");
        BigDecimal value = row.getBigDecimal("stock_value");
        return ItemResponse.builder()
                .id(Ids.ITEM.format(row.getLong("id")))
                .version(row.getLong("version"))
                .name(row.getString("name"))
                .kind(ItemKind.valueOf(row.getString("kind")))
                .supplierId(Ids.SUPPLIER.formatIfAny(row.getObject("supplier_id", Long.class)))
                .supplierName(row.getString("supplier_name"))
                .price(price)
                .quantity(quantity)
                .minimumQuantity(Columns.quantity(row, "minimum_quantity_milli"))
                .maximumQuantity(Columns.quantityIfAny(row, row.findColumn("maximum_quantity_milli")))
                .sku(row.getString("sku"))
                .barcode(row.getString("barcode"))
                .codes(ItemCode.parse(row.getString("codes")))
                .category(row.getString("category"))
                .notes(row.getString("notes"))
                .fields(FieldValues.parse(row.getString("fields")))
                .active(row.getBoolean("active"))
                .unit(row.getString("unit"))
                .decimals(row.getInt("decimals"))
                .pricePer(pricePer)
                .sellingPrice(row.getBigDecimal("selling_price"))
                .costing(CostingMethod.valueOf(row.getString("costing")))
                .homeLocationId(Ids.LOCATION.formatIfAny(row.getObject("home_location_id", Long.class)))
                .tracking(Tracking.valueOf(row.getString("tracking")))
                .serviceLevel(Amounts.shortest(row.getBigDecimal("service_level")))
                .reserved(reserved)
                .available(quantity.minus(Columns.quantity(row, "held_back")).minus(reserved))
                .onOrder(Columns.quantity(row, "on_order"))
                .lastCountedAt(Columns.instantIfAny(row, "last_counted_at"))
                .totalValue(price == null ? value : quantity.at(Item.unitPrice(price, pricePer)))
                .stockValue(value)
                .imageId(Ids.ATTACHMENT.formatIfAny(row.getObject("image_id", Long.class)))
                .averageCost(new Balance(quantity, value).averageCost())
                .createdBy(row.getString("created_by"))
                .createdAt(Columns.instant(row, "created_at"))
                .updatedAt(Columns.instant(row, "updated_at"))
                .build();
    }
}
