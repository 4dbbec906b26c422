package com.smartsupplypro.exchange.exports;

import com.smartsupplypro.analytics.FinancialSummary;
import com.smartsupplypro.analytics.Valuation;
import com.smartsupplypro.locations.LocationResponse;
import com.smartsupplypro.purchasing.offers.OfferResponse;
import com.smartsupplypro.purchasing.orders.OrderResponse;
import com.smartsupplypro.purchasing.reordering.Suggestion;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.stock.EntryResponse;
import com.smartsupplypro.stock.history.StockList;
import com.smartsupplypro.stock.items.ItemResponse;
import com.smartsupplypro.supplier.SupplierResponse;
import com.smartsupplypro.validation.Texts;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

final class Layouts {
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
            .with("active", SupplierResponse::active)
            .with("taxId", SupplierResponse::taxId);

    static final Layout<EntryResponse> MOVEMENTS = new Layout<EntryResponse>("movements")
            .with("id", EntryResponse::id)
            .with("timestamp", EntryResponse::timestamp)
            .with("itemId", EntryResponse::itemId)
            .with("sku", EntryResponse::sku)
            .with("itemName", EntryResponse::itemName)
            .with("change", EntryResponse::change)
            .with("reason", EntryResponse::reason)
            .with("unitCost", Layouts::unitCost)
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

    static final Layout<StockList.StockRow> STOCK = new Layout<StockList.StockRow>("stock")
            .with("itemId", StockList.StockRow::itemId)
            .with("sku", StockList.StockRow::sku)
            .with("itemName", StockList.StockRow::itemName)
            .with("locationPath", StockList.StockRow::locationPath)
            .with("lot", StockList.StockRow::lot)
            .with("expiresOn", StockList.StockRow::expiresOn)
            .with("quantity", StockList.StockRow::quantity)
            .with("unit", StockList.StockRow::unit)
            .with("blocked", StockList.StockRow::blocked);

    static final Layout<OfferResponse> OFFERS = new Layout<OfferResponse>("offers")
            .with("sku", OfferResponse::sku)
            .with("itemName", OfferResponse::itemName)
            .with("supplierName", OfferResponse::supplierName)
            .with("supplierSku", OfferResponse::supplierSku)
            .with("unitCost", OfferResponse::unitCost)
            .with("currency", OfferResponse::currency)
            .with("unit", OfferResponse::unit)
            .with("packSize", OfferResponse::packSize)
            .with("minimumOrder", OfferResponse::minimumOrder)
            .with("leadTimeDays", OfferResponse::leadTimeDays)
            .with("breaks", Layouts::breaks)
            .with("preferred", OfferResponse::preferred)
            .with("packName", OfferResponse::packName);

    static final Layout<OrderLine> ORDERS = new Layout<OrderLine>("orders")
            .with("number", row -> row.order().number())
            .with("status", row -> row.order().status())
            .with("supplierName", row -> row.order().supplierName())
            .with("createdAt", row -> row.order().createdAt())
            .with("placedAt", row -> row.order().placedAt())
            .with("expectedOn", row -> row.order().expectedOn())
            .with("currency", row -> row.order().currency())
            .with("exchangeRate", row -> row.order().exchangeRate())
            .with("sku", row -> row.line().sku())
            .with("itemName", row -> row.line().itemName())
            .with("supplierSku", row -> row.line().supplierSku())
            .with("quantity", row -> row.line().quantity())
            .with("unit", row -> row.line().unit())
            .with("unitCost", row -> row.line().unitCost())
            .with("total", row -> row.line().total())
            .with("received", row -> row.line().received())
            .with("returned", row -> row.line().returned())
            .with("outstanding", row -> row.line().outstanding())
            .with("notes", row -> row.order().notes());

    static final Layout<Suggestion> SUGGESTIONS = new Layout<Suggestion>("reorder-suggestions")
            .with("itemId", Suggestion::itemId)
            .with("sku", Suggestion::sku)
            .with("itemName", Suggestion::itemName)
            .with("supplierName", Suggestion::supplierName)
            .with("onHand", Suggestion::onHand)
            .with("onOrder", Suggestion::onOrder)
            .with("dailyDemand", Suggestion::dailyDemand)
            .with("daysOfCover", Suggestion::daysOfCover)
            .with("reorderPoint", Suggestion::reorderPoint)
            .with("leadTimeDays", Suggestion::leadTimeDays)
            .with("suggestedQuantity", Suggestion::suggestedQuantity)
            .with("unit", Suggestion::unit)
            .with("unitCost", Suggestion::unitCost)
            .with("currency", Suggestion::currency)
            .with("total", Suggestion::total);

    static final Layout<FinancialSummary> FINANCIAL_SUMMARY = new Layout<FinancialSummary>("financial-summary")
            .with("method", FinancialSummary::method)
            .with("fromDate", FinancialSummary::fromDate)
            .with("toDate", FinancialSummary::toDate)
            .with("openingQty", FinancialSummary::openingQty)
            .with("openingValue", FinancialSummary::openingValue)
            .with("purchasesQty", FinancialSummary::purchasesQty)
            .with("purchasesCost", FinancialSummary::purchasesCost)
            .with("returnsInQty", FinancialSummary::returnsInQty)
            .with("returnsInCost", FinancialSummary::returnsInCost)
            .with("cogsQty", FinancialSummary::cogsQty)
            .with("cogsCost", FinancialSummary::cogsCost)
            .with("writeOffQty", FinancialSummary::writeOffQty)
            .with("writeOffCost", FinancialSummary::writeOffCost)
            .with("endingQty", FinancialSummary::endingQty)
            .with("endingValue", FinancialSummary::endingValue)
            .with("madeQty", FinancialSummary::madeQty)
            .with("madeCost", FinancialSummary::madeCost)
            .with("usedQty", FinancialSummary::usedQty)
            .with("usedCost", FinancialSummary::usedCost);

    record OrderLine(OrderResponse order, OrderResponse.LineResponse line) {}

    private Layouts() {}

    /** {@code paths} are the locations' by id. */
    static Layout<ItemResponse> items(Map<String, String> paths) {
        return new Layout<ItemResponse>("items")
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
                .with("active", ItemResponse::active)
                .with("tracking", ItemResponse::tracking)
                .with("homeLocation", item -> paths.get(item.homeLocationId()))
                .with("serviceLevel", ItemResponse::serviceLevel)
                .with("kind", ItemResponse::kind);
    }

    static Layout<LocationResponse> locations(Map<String, String> paths) {
        return new Layout<LocationResponse>("locations")
                .with("code", LocationResponse::code)
                .with("name", LocationResponse::name)
                .with("parent", location -> paths.get(location.parentId()))
                .with("path", LocationResponse::path)
                .with("blocked", LocationResponse::blocked);
    }

    private static @Nullable String breaks(OfferResponse offer) {
        return Texts.clean(offer.breaks().stream()
                .map(step -> step.from() + "=" + step.unitCost().toPlainString())
                .collect(Collectors.joining(" ")));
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
