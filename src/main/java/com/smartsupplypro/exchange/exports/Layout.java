package com.smartsupplypro.exchange.exports;

import com.smartsupplypro.analytics.Valuation;
import com.smartsupplypro.inventory.ItemResponse;
import com.smartsupplypro.inventory.books.costing.Balance;
import com.smartsupplypro.inventory.books.entries.EntryResponse;
import com.smartsupplypro.supplier.SupplierResponse;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The columns of one export. Their titles are the API's field names, which the import knows. */
final class Layout<T> {
    static final Layout<SupplierResponse> SUPPLIERS = new Layout<SupplierResponse>("suppliers")
            .with("code", SupplierResponse::code)
            .with("name", SupplierResponse::name)
            .with("contactName", SupplierResponse::contactName)
            .with("email", SupplierResponse::email)
            .with("phone", SupplierResponse::phone)
            .with("address", SupplierResponse::address)
            .with("country", SupplierResponse::country)
            .with("leadTimeDays", SupplierResponse::leadTimeDays)
            .with("notes", SupplierResponse::notes)
            .with("active", SupplierResponse::active);

    static final Layout<ItemResponse> ITEMS = new Layout<ItemResponse>("items")
            .with("sku", ItemResponse::sku)
            .with("name", ItemResponse::name)
            .with("supplierName", ItemResponse::supplierName)
            .with("price", ItemResponse::price)
            .with("quantity", ItemResponse::quantity)
            .with("minimumQuantity", ItemResponse::minimumQuantity)
            .with("maximumQuantity", ItemResponse::maximumQuantity)
            .with("barcode", ItemResponse::barcode)
            .with("category", ItemResponse::category)
            .with("notes", ItemResponse::notes)
            .with("stockValue", ItemResponse::stockValue)
            .with("averageCost", ItemResponse::averageCost)
            .with("unit", ItemResponse::unit)
            .with("decimals", ItemResponse::decimals)
            .with("pricePer", ItemResponse::pricePer)
            .with("sellingPrice", ItemResponse::sellingPrice)
            .with("costing", ItemResponse::costing)
            .with("active", ItemResponse::active);

    static final Layout<EntryResponse> MOVEMENTS = new Layout<EntryResponse>("movements")
            .with("id", EntryResponse::id)
            .with("timestamp", EntryResponse::timestamp)
            .with("itemId", EntryResponse::itemId)
            .with("sku", EntryResponse::sku)
            .with("itemName", EntryResponse::itemName)
            .with("change", EntryResponse::change)
            .with("reason", EntryResponse::reason)
            .with("unitCost", Layout::unitCost)
            .with("value", EntryResponse::value)
            .with("quantityAfter", EntryResponse::quantityAfter)
            .with("priceAtChange", EntryResponse::priceAtChange)
            .with("reference", EntryResponse::reference)
            .with("note", EntryResponse::note)
            .with("reversalOf", EntryResponse::reversalOf)
            .with("createdBy", EntryResponse::createdBy)
            .with("unit", EntryResponse::unit)
            .with("landedCost", EntryResponse::landedCost)
            .with("returnOf", EntryResponse::returnOf)
            .with("voided", EntryResponse::voided);

    static final Layout<Valuation.ItemValue> VALUATION = new Layout<Valuation.ItemValue>("valuation")
            .with("itemId", Valuation.ItemValue::itemId)
            .with("sku", Valuation.ItemValue::sku)
            .with("itemName", Valuation.ItemValue::itemName)
            .with("quantity", Valuation.ItemValue::quantity)
            .with("stockValue", Valuation.ItemValue::stockValue)
            .with("unit", Valuation.ItemValue::unit);

    final String name;
    private final Map<String, Function<T, @Nullable Object>> columns = new LinkedHashMap<>();

    private Layout(String name) {
        this.name = name;
    }

    List<String> titles() {
        return List.copyOf(columns.keySet());
    }

    List<@Nullable Object> cellsOf(T row) {
        return columns.values().stream()
                .<@Nullable Object>map(column -> column.apply(row))
                .toList();
    }

    private Layout<T> with(String title, Function<T, @Nullable Object> cell) {
        columns.put(title, cell);
        return this;
    }

    private static @Nullable BigDecimal unitCost(EntryResponse entry) {
        if (entry.change().signum() <= 0) {
            return null;
        }
        // With its landed costs, so that importing the row gives the same value.
        boolean valuedAtIt = entry.change().at(entry.priceAtChange()).compareTo(entry.value()) == 0;
        return valuedAtIt ? entry.priceAtChange() : new Balance(entry.change(), entry.value()).averageCost();
    }
}
