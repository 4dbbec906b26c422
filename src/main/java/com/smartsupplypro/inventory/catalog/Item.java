package com.smartsupplypro.inventory.catalog;

import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.InvalidFieldsException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.Texts;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** An item's entry in the catalogue. */
@Getter
public class Item {
    private String name;
    private long supplierId;
    private BigDecimal price;
    private int pricePer;
    private @Nullable BigDecimal sellingPrice;
    private @Nullable String unit;
    private int decimals;

    private CostingMethod costing;

    private Tracking tracking;

    private @Nullable Long homeLocationId;
    private @Nullable BigDecimal serviceLevel;

    private Quantity minimumQuantity;

    private @Nullable Quantity maximumQuantity;

    private @Nullable String sku;
    private @Nullable String barcode;
    private @Nullable String category;
    private @Nullable String notes;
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

    @SuppressWarnings("NullAway.Init") // It does not follow describe into deriveKeys.
    public Item(ItemRequest details, CostingMethod byDefault) {
        costing = byDefault;
        describe(details);
    }

    public final void describe(ItemRequest details) {
        name = details.name();
        supplierId = Ids.SUPPLIER.parse(details.supplierId());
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
        category = details.category();
        notes = details.notes();
        active = Objects.requireNonNull(details.active());
        deriveKeys();
    }

    /** Where stock goes that names no location. */
    public long home() {
        return Objects.requireNonNullElse(homeLocationId, Placement.DEFAULT_LOCATION);
    }

    public BigDecimal unitPrice() {
        return unitPrice(price, pricePer);
    }

    /** Exact, since a price is for a power of ten. */
    public static BigDecimal unitPrice(BigDecimal price, int pricePer) {
        return pricePer == 1 ? price : price.divide(BigDecimal.valueOf(pricePer));
    }

    public void checkDecimals(String field, @Nullable Quantity quantity) {
        refuse(misfit(field, quantity, decimals));
    }

    /** Refuses as for any other value of the wrong type. */
    static void refuse(List<FieldFault> misfits) {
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

    /** Its name, SKU and barcode become free. */
    public void releaseKeys() {
        nameKey = null;
        skuKey = null;
        barcodeKey = null;
    }

    private void deriveKeys() {
        searchName = Texts.searchable(name);
        naturalName = ItemKeys.naturalName(name);
        searchText = ItemKeys.searchText(name, sku, barcode);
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
