package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.exchange.reading.Remedies;
import com.smartsupplypro.exchange.reading.TableReader;
import com.smartsupplypro.exchange.reading.Values;
import com.smartsupplypro.exchange.reading.Words;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Makes the lines of recipes out of a file's values. A circuit board's list names a part by its value, and may count it by its places on the board. */
@RequiredArgsConstructor
final class PartRows {
    private static final List<String> PRODUCT = List.of("product", "productName");
    private static final List<String> PART = List.of("part", "sku", "itemName", "value");
    private static final Pattern RANGE = Pattern.compile("\\p{L}+(\\d{1,4})-\\p{L}*(\\d{1,4})");

    private final ImportJob job;
    private final List<Row> rows = new ArrayList<>();

    /** What stands in this field: a SKU, or else a name. */
    record Named(String field, @Nullable String text) {

        Stream<ItemNaming> readings() {
            return Stream.of(new ItemNaming("sku", text, null), new ItemNaming("itemName", text, null));
        }

        long idAmong(ItemsInFile items) {
            return readings()
                    .map(items::idOf)
                    .filter(id -> id != Ids.NONE)
                    .findFirst()
                    .orElse(Ids.NONE);
        }

        FieldFault fault() {
            return new ItemNaming(field, text, null).fault();
        }
    }

    record Row(
            int line,
            Named product,
            Named part,
            @Nullable Quantity quantity,
            @Nullable Quantity yield,
            @Nullable BigDecimal extraCost,
            ItemsInFile.@Nullable Unit unit) {}

    List<Row> read(TableReader reader) {
        job.header().require(PART.toArray(String[]::new));
        job.header().require("quantity", "designators");
        job.askFor(List.of(Remedies.DEFAULT_PRODUCT), PRODUCT.toArray(String[]::new));
        reader.read(job.reading(), this::add);
        return rows;
    }

    private void add(Values values) {
        String omitted = values.text("omitted");
        if (omitted != null && !Words.isNo(omitted)) {
            job.notice(Message.of("import.notice.not.populated"), values.line());
            job.faults().withdraw(values.line());
            return;
        }
        Quantity quantity = job.header().has("quantity")
                ? values.get("quantity", Quantity.class)
                : countOf(values.text("designators"));
        rows.add(new Row(
                values.line(),
                named(values, PRODUCT),
                named(values, PART),
                quantity,
                values.get("yield", Quantity.class),
                values.get("extraCost", BigDecimal.class),
                ItemsInFile.Unit.of(values, "quantity")));
    }

    private Named named(Values values, List<String> fields) {
        String field = Stream.of(
                        fields.stream().filter(values::hasOwn),
                        fields.stream().filter(values::has),
                        fields.stream().filter(job.header()::has))
                .flatMap(found -> found)
                .findFirst()
                .orElse(fields.get(0));
        return new Named(field, values.text(field));
    }

    /** "R1, R4-R6" are four. */
    private static @Nullable Quantity countOf(@Nullable String designators) {
        return designators == null
                ? null
                : Quantity.of(Stream.of(StringUtils.tokenizeToStringArray(designators, ",; \n"))
                        .map(RANGE::matcher)
                        .mapToInt(range -> range.matches()
                                ? Math.abs(Integer.parseInt(range.group(2)) - Integer.parseInt(range.group(1))) + 1
                                : 1)
                        .sum());
    }
}
