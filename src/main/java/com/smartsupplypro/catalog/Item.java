package com.smartsupplypro.catalog;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.InvalidFieldsException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.fields.FieldValues;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.locations.Location;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.VersionedEntity;
import com.smartsupplypro.validation.Texts;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Transient;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.NoArgsConstructor;
import org.hibernate.annotations.OptimisticLock;
import org.jspecify.annotations.Nullable;

/** What an item is, and the balance that the ledger has brought it to. One row, so one lock and one version cover both. */
@Entity
@Getter
@NoArgsConstructor(access = AccessLevel.PROTECTED)
public class Item extends VersionedEntity {
    static final String BOOKING_COLUMNS = """
        id, version, name, sku, sku_key, unit, supplier_id, price, price_per, decimals, costing, tracking, home_location_id, active,
        minimum_quantity_milli, quantity_milli, stock_value, entry_count, last_moved_at, last_counted_at, placed, updated_at, codes, kind, deleted""";

    private String name;

    @Enumerated(EnumType.STRING)
    private ItemKind kind = ItemKind.BOUGHT;

    private @Nullable Long supplierId;
    private @Nullable BigDecimal price;
    private int pricePer;
    private @Nullable BigDecimal sellingPrice;
    private @Nullable String unit;
    private int decimals;

    @Enumerated(EnumType.STRING)
    private CostingMethod costing;

    @Enumerated(EnumType.STRING)
    private Tracking tracking;

    private @Nullable Long homeLocationId;
    private @Nullable BigDecimal serviceLevel;

    @Column(name = "minimum_quantity_milli")
    private Quantity minimumQuantity;

    @Column(name = "maximum_quantity_milli")
    private @Nullable Quantity maximumQuantity;

    private @Nullable String sku;
    private @Nullable String barcode;

    @Getter(AccessLevel.NONE)
    private @Nullable String codes;

    private @Nullable String category;
    private @Nullable String notes;
    private @Nullable String fields;
    private boolean active;

    private String searchName;
    private String naturalName;
    private String searchText;
    private String searchCategory;
    private @Nullable String nameKey;
    private int nameTwin;
    private @Nullable String skuKey;
    private int skuTwin;
    private @Nullable String barcodeKey;
    private int barcodeTwin;

    @Column(name = "quantity_milli")
    private Quantity quantity = Quantity.ZERO;

    private BigDecimal stockValue = Balance.NO_VALUE;
    private long entryCount;
    private @Nullable Instant lastMovedAt;

    /** Whether its stock is kept by place. Until then, all of it lies in the default location without a lot. */
    @OptimisticLock(excluded = true)
    private boolean placed;

    @OptimisticLock(excluded = true)
    private @Nullable Instant lastCountedAt;

    private boolean deleted;
    private String createdBy;
    private Instant createdAt;
    private Instant updatedAt;

    /** It comes from {@link BookingRows}, which also raises its version once it has been settled. */
    @Transient
    private boolean forBooking;

    @Transient
    private boolean settled;

    @SuppressWarnings("NullAway.Init") // It does not look into describe.
    public Item(ItemRequest details, CostingMethod byDefault, String createdBy, Instant now) {
        costing = byDefault;
        this.createdBy = createdBy;
        createdAt = now;
        describe(details, now);
    }

    @SuppressWarnings("NullAway.Init") // A booking reads nothing else.
    Item(ResultSet row) throws SQLException {
        super(row.getLong(1), row.getLong(2));
        forBooking = true;
        name = row.getString(3);
        sku = row.getString(4);
        skuKey = row.getString(5);
        unit = row.getString(6);
        supplierId = row.getObject(7, Long.class);
        price = row.getBigDecimal(8);
        pricePer = row.getInt(9);
        decimals = row.getInt(10);
        costing = CostingMethod.valueOf(row.getString(11));
        tracking = Tracking.valueOf(row.getString(12));
        homeLocationId = row.getObject(13, Long.class);
        active = row.getBoolean(14);
        minimumQuantity = Columns.quantity(row, 15);
        quantity = Columns.quantity(row, 16);
        stockValue = row.getBigDecimal(17);
        entryCount = row.getLong(18);
        lastMovedAt = Columns.instantIfAny(row, 19);
        lastCountedAt = Columns.instantIfAny(row, 20);
        placed = row.getBoolean(21);
        updatedAt = Columns.instant(row, 22);
        codes = row.getString(23);
        kind = ItemKind.valueOf(row.getString(24));
        deleted = row.getBoolean(25);
    }

    @Nullable
    Object[] balanceRow() {
        return Columns.row(
                quantity,
                stockValue,
                entryCount,
                lastMovedAt,
                lastCountedAt,
                placed,
                updatedAt,
                settled ? 1L : 0L,
                getId());
    }

    /** A new price or quantity needs an entry as well. */
    public void describe(ItemRequest details, Instant now) {
        updatedAt = now;
        name = details.name();
        kind = Objects.requireNonNullElse(details.kind(), kind);
        supplierId = Ids.SUPPLIER.parseFilter(details.supplierId());
        price = details.price();
        pricePer = Objects.requireNonNull(details.pricePer());
        sellingPrice = details.sellingPrice();
        unit = details.unit();
        decimals = Objects.requireNonNull(details.decimals());
        costing = Objects.requireNonNullElse(details.costing(), costing);
        tracking = Objects.requireNonNull(details.tracking());
        homeLocationId = Ids.LOCATION.parseFilter(details.homeLocationId());
        minimumQuantity = Objects.requireNonNull(details.minimumQuantity());
        maximumQuantity = details.maximumQuantity();
        serviceLevel = details.serviceLevel();
        sku = details.sku();
        barcode = details.barcode();
        codes = ItemCode.column(details.furtherCodes());
        category = details.category();
        notes = details.notes();
        fields = FieldValues.column(details.fields());
        active = Objects.requireNonNull(details.active());
        deriveKeys();
    }

    public void changeSupplier(long id, Instant now) {
        supplierId = id;
        updatedAt = now;
    }

    public Map<String, Object> getFields() {
        return FieldValues.parse(fields);
    }

    public List<ItemCode> furtherCodes() {
        return ItemCode.parse(codes);
    }

    public boolean hasFurtherCode(@Nullable String code) {
        return furtherCodes().stream().anyMatch(each -> each.means(code));
    }

    /** Where stock goes that names no location. */
    public long home() {
        return Objects.requireNonNullElse(homeLocationId, Location.DEFAULT);
    }

    /** 0 for an item without a price. */
    public BigDecimal unitPrice() {
        return price == null ? Balance.NO_VALUE : unitPrice(price, pricePer);
    }

    /** A new item gets its id only with its first balance. */
    public boolean isSaved() {
        return getId() != 0;
    }

    public boolean isKit() {
        return kind == ItemKind.KIT;
    }

    public boolean hasSupplier(@Nullable Long id) {
        return Objects.equals(supplierId, id);
    }

    /** For whatever would stock it, count it or move it about. */
    public void refuseIfKit() {
        if (isKit()) {
            throw new BusinessStateException("stock.kit.not.stocked", name);
        }
    }

    /** Exact, since a price is for a power of ten. */
    public static BigDecimal unitPrice(BigDecimal price, int pricePer) {
        return pricePer == 1 ? price : price.divide(BigDecimal.valueOf(pricePer));
    }

    /** What so many units take of it, where {@code per} of them take {@code each}. */
    public Quantity needed(Quantity each, Quantity units, Quantity per) {
        return needed(name, each.inProportion(units, per, decimals));
    }

    public static Quantity needed(String name, BigDecimal quantity) {
        if (quantity.compareTo(Quantity.MOST.toDecimal()) > 0) {
            throw InvalidRequestException.businessRuleViolation("error.limit.needed", name, quantity, Quantity.MOST);
        }
        return Quantity.of(quantity);
    }

    public void checkDecimals(String field, @Nullable Quantity quantity) {
        refuse(misfit(field, quantity, decimals));
    }

    /** Refuses as for any other value of the wrong type. */
    public static void refuse(List<FieldFault> misfits) {
        if (!misfits.isEmpty()) {
            throw new InvalidFieldsException(
                    Message.of("error.invalid.format", FieldFault.describe(misfits)), misfits, null);
        }
    }

    public static List<FieldFault> misfit(String field, @Nullable Quantity quantity, int decimals) {
        return quantity != null && quantity.decimals() > decimals
                ? List.of(new FieldFault(field, Quantity.expected(decimals), quantity))
                : List.of();
    }

    /** Only for the ledger: takes over where its entries have brought it. */
    public void settle(Balance balance, @Nullable Instant lastMove, int newEntries, Instant now) {
        quantity = balance.quantity();
        stockValue = balance.value();
        lastMovedAt = lastMove;
        entryCount += newEntries;
        settled = true;
        updatedAt = now;
    }

    /** Its version stays, as it does for a count that is no fact. */
    public void noteLastCount(@Nullable Instant time) {
        lastCountedAt = time;
    }

    public void keepByPlace() {
        placed = true;
    }

    /** Another node's clock may be ahead of this one's. */
    public Instant notBeforeLastMove(Instant time) {
        return lastMovedAt != null && lastMovedAt.isAfter(time) ? lastMovedAt : time;
    }

    public Balance balance() {
        return new Balance(quantity, stockValue);
    }

    public static Balance sum(Stream<Item> items) {
        return items.map(Item::balance).reduce(Balance.NOTHING, Balance::plus);
    }

    /** The row stays for the history; its name, SKU and barcode become free. */
    public void delete(Instant now) {
        if (!quantity.isZero()) {
            throw new BusinessStateException("inventory.item.delete.stock", quantity);
        }
        deleted = true;
        nameKey = null;
        skuKey = null;
        barcodeKey = null;
        updatedAt = now;
    }

    private void deriveKeys() {
        searchName = Texts.searchable(name);
        naturalName = Texts.naturalOrder(name);
        searchText = ItemKeys.searchText(name, sku, barcode, codes);
        searchCategory = Texts.searchable(Objects.toString(category, ""));
        nameTwin = Texts.key(name).equals(nameKey) ? nameTwin : 0;
        nameKey = Texts.key(name);
        skuTwin = Objects.equals(Texts.keyOrNull(sku), skuKey) ? skuTwin : 0;
        skuKey = Texts.keyOrNull(sku);
        String newBarcodeKey = barcode == null ? null : Barcodes.key(barcode);
        barcodeTwin = Objects.equals(newBarcodeKey, barcodeKey) ? barcodeTwin : 0;
        barcodeKey = newBarcodeKey;
    }
}
