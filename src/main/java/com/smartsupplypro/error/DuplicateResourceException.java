package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Message;

public class DuplicateResourceException extends DomainException {
    private final transient Duplicate duplicate;

    private DuplicateResourceException(String key, String resourceType, String field, String value) {
        super(Message.of(key, value));
        duplicate = new Duplicate(resourceType, field, value);
        blaming(field, value);
    }

    public static DuplicateResourceException supplierName(String name) {
        return new DuplicateResourceException("inventory.supplier.duplicate", "Supplier", "name", name);
    }

    public static DuplicateResourceException supplierCode(String code) {
        return new DuplicateResourceException("inventory.supplier.code.duplicate", "Supplier", "code", code);
    }

    public static DuplicateResourceException inventoryItemName(String name) {
        return new DuplicateResourceException("inventory.item.duplicate", "InventoryItem", "name", name);
    }

    public static DuplicateResourceException inventoryItemSku(String sku) {
        return new DuplicateResourceException("inventory.item.sku.duplicate", "InventoryItem", "sku", sku);
    }

    public static DuplicateResourceException inventoryItemBarcode(String barcode) {
        return new DuplicateResourceException("inventory.item.barcode.duplicate", "InventoryItem", "barcode", barcode);
    }

    public static DuplicateResourceException inventoryItemCode(String field, String code) {
        return new DuplicateResourceException("inventory.item.code.duplicate", "InventoryItem", field, code);
    }

    public static DuplicateResourceException locationName(String name) {
        return new DuplicateResourceException("stock.location.duplicate", "Location", "name", name);
    }

    public static DuplicateResourceException locationCode(String code) {
        return new DuplicateResourceException("stock.location.code.duplicate", "Location", "code", code);
    }

    public static DuplicateResourceException offerSupplier(String supplierId) {
        return new DuplicateResourceException("purchasing.offer.duplicate", "Offer", "supplierId", supplierId);
    }

    public static DuplicateResourceException billNumber(String number) {
        return new DuplicateResourceException("purchasing.bill.duplicate", "Bill", "number", number);
    }

    /** {@code field} is its key or its label. */
    public static DuplicateResourceException ownField(String field, String value) {
        return new DuplicateResourceException("inventory.field.duplicate", "Field", field, value);
    }

    public static DuplicateResourceException ownFieldValue(String resourceType, String field, String value) {
        return new DuplicateResourceException("inventory.field.value.duplicate", resourceType, field, value);
    }

    public static DuplicateResourceException userEmail(String email) {
        return new DuplicateResourceException("access.user.duplicate", "User", "email", email);
    }

    public Duplicate duplicate() {
        return duplicate;
    }
}
