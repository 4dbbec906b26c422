package com.smartsupplypro.inventory.catalog;

import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.Texts;
import jakarta.persistence.Embeddable;
import java.math.BigDecimal;
import java.util.Objects;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.NoArgsConstructor;
import org.jspecify.annotations.Nullable;

/** An item's entry in the catalogue. */
@Embeddable
@Getter
@NoArgsConstructor(access = AccessLevel.PROTECTED)
public class Item {
    private String name;
    private long supplierId;
    private BigDecimal price;
    private int minimumQuantity;
    private @Nullable Integer maximumQuantity;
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
    public Item(ItemRequest details) {
        describe(details);
    }

    public final void describe(ItemRequest details) {
        name = details.name();
        supplierId = Ids.SUPPLIER.parse(details.supplierId());
        price = details.price();
        minimumQuantity = Objects.requireNonNull(details.minimumQuantity());
        maximumQuantity = details.maximumQuantity();
        sku = details.sku();
        barcode = details.barcode();
        category = details.category();
        notes = details.notes();
        active = Objects.requireNonNull(details.active());
        deriveKeys();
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
