package com.smartsupplypro.exchange.imports;

import static com.smartsupplypro.exchange.reading.Column.Content.AMOUNT;
import static com.smartsupplypro.exchange.reading.Column.Content.CODE;
import static com.smartsupplypro.exchange.reading.Column.Content.CODES;
import static com.smartsupplypro.exchange.reading.Column.Content.COSTING;
import static com.smartsupplypro.exchange.reading.Column.Content.COUNTRY;
import static com.smartsupplypro.exchange.reading.Column.Content.CURRENCY;
import static com.smartsupplypro.exchange.reading.Column.Content.DATE;
import static com.smartsupplypro.exchange.reading.Column.Content.DAY;
import static com.smartsupplypro.exchange.reading.Column.Content.FOREIGN_AMOUNT;
import static com.smartsupplypro.exchange.reading.Column.Content.ITEM_KIND;
import static com.smartsupplypro.exchange.reading.Column.Content.QUANTITY;
import static com.smartsupplypro.exchange.reading.Column.Content.REASON;
import static com.smartsupplypro.exchange.reading.Column.Content.SHARE;
import static com.smartsupplypro.exchange.reading.Column.Content.TEXT;
import static com.smartsupplypro.exchange.reading.Column.Content.TRACKING;
import static com.smartsupplypro.exchange.reading.Column.Content.WHOLE_NUMBER;
import static com.smartsupplypro.exchange.reading.Column.Content.YES_OR_NO;

import com.smartsupplypro.catalog.Barcodes;
import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.exchange.reading.Column;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.Texts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;

/** The fields of each kind of file. Where two could take a header, the earlier one does. */
@RequiredArgsConstructor(access = AccessLevel.PRIVATE)
public final class Fields {
    public static final List<Column> SUPPLIERS = new Fields("suppliers")
            .with(CODE, "code")
            .with(TEXT, "name", "contactName", "email")
            .with(CODE, "phone")
            .with(TEXT, "address")
            .with(COUNTRY, "country")
            .with(WHOLE_NUMBER, "leadTimeDays")
            .with(TEXT, "notes")
            .with(CODE, "taxId")
            .onlyIfAll(text(Text.SHORT, false))
            .with(YES_OR_NO, "active")
            .onlyIfAll(value -> true)
            .all();

    public static final List<Column> ITEMS = new Fields("items")
            .with(CODE, "sku")
            .with(TEXT, "name")
            .withSupplier()
            .with(AMOUNT, "price")
            .with(QUANTITY, "quantity", "minimumQuantity", "maximumQuantity")
            .with(CODE, "barcode")
            .guessedOnlyIfAll(code -> Barcodes.isGtin((String) code))
            .with(TEXT, "category")
            .guessedOnlyIfAll(text(Text.SHORT, false))
            .with(TEXT, "notes")
            .guessedOnlyIfAll(text(Text.LONG, true))
            .withUnit()
            .with(WHOLE_NUMBER, "decimals", "pricePer")
            .with(AMOUNT, "sellingPrice")
            .onlyIfAll(Fields::isSellingPrice)
            .with(COSTING, "costing")
            .with(YES_OR_NO, "active")
            .onlyIfAll(value -> true)
            .with(CURRENCY, "currency")
            .with(TRACKING, "tracking")
            .onlyIfAll(value -> true)
            .with(ITEM_KIND, "kind")
            .onlyIfAll(value -> true)
            .with(SHARE, "serviceLevel")
            .onlyIfAll(value -> true)
            .with(TEXT, "homeLocation")
            .withPlace()
            .with(TEXT, Variants.FIELDS)
            .all();

    public static final List<Column> MOVEMENTS = new Fields("movements")
            .withItem()
            .with(QUANTITY, "change", "quantityIn", "quantityOut")
            .with(REASON, "reason")
            .with(AMOUNT, "unitCost")
            .with(WHOLE_NUMBER, "pricePer")
            .with(DATE, "occurredAt")
            .with(TEXT, "reference")
            .guessedOnlyIfAll(text(Text.SHORT, false))
            .with(TEXT, "note")
            .with(CURRENCY, "currency")
            .withUnit()
            .withPlace()
            .with(AMOUNT, "salePrice")
            .onlyIfAll(Fields::isSalePrice)
            .with(AMOUNT, "revenue")
            .onlyIfAll(total -> isSalePrice(((BigDecimal) total).abs()))
            .with(TEXT, "customer")
            .onlyIfAll(text(Text.SHORT, false))
            .all();

    public static final List<Column> COUNTS = new Fields("counts")
            .withItem()
            .with(QUANTITY, "counted", "expected")
            .with(DATE, "countedAt")
            .with(TEXT, "reference")
            .onlyIfAll(text(Text.SHORT, false))
            .with(TEXT, "note")
            .onlyIfAll(text(Text.LONG, true))
            .withUnit()
            .withPlace()
            .with(TEXT, Variants.OPTIONS)
            .all();

    static final List<Column> OFFERS = new Fields("offers")
            .with(CODE, "supplierSku")
            .withItem()
            .withSupplier()
            .with(FOREIGN_AMOUNT, "unitCost", "packPrice")
            .with(WHOLE_NUMBER, "pricePer")
            .with(TEXT, "currency")
            .with(QUANTITY, "packSize", "minimumOrder")
            .with(TEXT, "packName")
            .with(WHOLE_NUMBER, "leadTimeDays")
            .with(TEXT, "breaks")
            .with(YES_OR_NO, "preferred")
            .withUnit()
            .all();

    static final List<Column> LOCATIONS = new Fields("locations")
            .with(TEXT, "name")
            .with(CODE, "code")
            .with(TEXT, "parent", "path")
            .with(YES_OR_NO, "blocked")
            .all();

    static final List<Column> RECIPES = new Fields("recipes")
            .with(CODE, "product")
            .with(TEXT, "productName")
            .with(CODE, "part", "sku")
            .with(TEXT, "itemName")
            .with(CODE, "value")
            .with(QUANTITY, "quantity", "yield")
            .with(AMOUNT, "extraCost")
            .with(TEXT, "designators", "omitted")
            .withUnit()
            .all();

    private final String kind;
    private final List<Column> columns = new ArrayList<>();

    private Fields with(Column.Content content, String... fields) {
        Arrays.stream(fields).forEach(field -> columns.add(Column.of(kind, field, content)));
        return this;
    }

    private Fields withItem() {
        return with(CODE, "sku").with(TEXT, "itemName", "variation").with(CODE, "itemId", "barcode");
    }

    private Fields withSupplier() {
        return with(CODE, "supplier", "supplierCode").with(TEXT, "supplierName");
    }

    private Fields withUnit() {
        return with(TEXT, "unit").onlyIfAll(text(ItemRequest.LONGEST_UNIT, false));
    }

    private Fields withPlace() {
        return with(TEXT, "location", "bin")
                .with(CODE, "lot")
                .with(DAY, "expiresOn")
                .with(CODES, "serials");
    }

    private Fields onlyIfAll(Predicate<Object> fit) {
        return changeLast(column -> column.onlyIfAll(fit));
    }

    private Fields guessedOnlyIfAll(Predicate<Object> fit) {
        return changeLast(column -> column.guessedOnlyIfAll(fit));
    }

    private Fields changeLast(UnaryOperator<Column> change) {
        columns.add(change.apply(columns.remove(columns.size() - 1)));
        return this;
    }

    private List<Column> all() {
        return List.copyOf(columns);
    }

    private static Predicate<Object> text(int longest, boolean multiline) {
        return value -> value instanceof String text
                && text.codePointCount(0, text.length()) <= longest
                && !Texts.hasControlCharacters(text, multiline);
    }

    private static boolean isSellingPrice(Object value) {
        return value instanceof BigDecimal amount
                && amount.signum() >= 0
                && Amounts.tidy(amount).scale() == 2
                && Amounts.tidy(amount).precision() <= 9;
    }

    private static boolean isSalePrice(Object value) {
        return value instanceof BigDecimal amount
                && amount.signum() >= 0
                && Amounts.tidy(amount).scale() <= 6
                && amount.precision() - amount.scale() <= 7;
    }
}
