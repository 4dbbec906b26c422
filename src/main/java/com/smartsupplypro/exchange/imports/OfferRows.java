package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.error.Remedy;
import com.smartsupplypro.exchange.reading.Currencies;
import com.smartsupplypro.exchange.reading.Remedies;
import com.smartsupplypro.exchange.reading.TableReader;
import com.smartsupplypro.exchange.reading.Values;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.purchasing.offers.OfferRequest;
import com.smartsupplypro.purchasing.offers.PriceBreak;
import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Makes offers out of a file's values: it finds their costs, currencies and price breaks. */
@RequiredArgsConstructor
final class OfferRows {
    private static final Pattern BREAK = Pattern.compile("(\\d{1,9}(?:[.,]\\d{1,3})?)=(\\d{1,9}(?:[.,]\\d{1,9})?)");

    private final ImportJob job;
    private final String ownCurrency;
    private final List<Row> rows = new ArrayList<>();

    /** {@code marked} says that its currency was written with its cost. */
    record Row(
            int line,
            OfferRequest request,
            ItemNaming item,
            SupplierNaming supplier,
            ItemsInFile.@Nullable Unit unit,
            boolean marked) {}

    List<Row> read(TableReader reader) {
        ItemNaming.require(job.header());
        SupplierNaming.imply(job);
        job.askFor(List.of(Remedies.DEFAULT_SUPPLIER), SupplierNaming.FIELDS.toArray(String[]::new));
        reader.read(job.reading(), this::add);
        return rows;
    }

    private void add(Values values) {
        boolean byPack = !values.hasOwn("unitCost") && values.has("packPrice") && values.has("packSize");
        String mark = values.markOf(byPack ? "packPrice" : "unitCost");
        if (byPack) {
            values.put("unitCost", values.get("packPrice", BigDecimal.class));
        }
        Costs.perUnit(
                values,
                "unitCost",
                byPack ? values.get("packSize", Quantity.class) : values.get("pricePer", Integer.class),
                job);
        values.put("currency", currencyOf(values, mark));
        values.put("breaks", breaksIn(values));
        rows.add(new Row(
                values.line(),
                values.as(OfferRequest.class),
                ItemNaming.of(values),
                SupplierNaming.of(values),
                ItemsInFile.Unit.of(values, values.markOf("packSize") == null ? "minimumOrder" : "packSize"),
                mark != null));
    }

    private @Nullable String currencyOf(Values values, @Nullable String mark) {
        String stated = values.isDefault("currency") && mark != null && Currencies.codeOf(mark) != null
                ? null
                : values.text("currency");
        String named = stated == null
                ? null
                : Objects.requireNonNullElse(codeOf(stated), stated).toUpperCase(Locale.ROOT);
        String code = named == null && mark != null ? codeOf(mark) : named;
        if (mark != null && code == null) {
            job.faults().add(values.line(), "unitCost", Message.of("import.row.currency.unclear", mark), mark);
            job.faults().suggest(Remedy.advising("import.remedy.currency", "default=currency:"));
        } else if (mark != null && code != null && !Currencies.canMean(mark, code)) {
            job.faults().add(values.line(), "unitCost", Message.of("import.row.currency.other", mark, code), mark);
        }
        return code;
    }

    private @Nullable String codeOf(String mark) {
        return Currencies.canMean(mark, ownCurrency) ? ownCurrency : Currencies.codeOf(mark);
    }

    /** As the export writes them: 100=7.40 500=6.90. */
    private @Nullable List<PriceBreak> breaksIn(Values values) {
        String text = values.text("breaks");
        if (text == null) {
            return null;
        }
        if (!BREAK.matcher(text).replaceAll("").matches("[\\s;]*")) {
            job.faults().add(values.line(), "breaks", Message.of("import.cell.breaks", text), text);
            return null;
        }
        return BREAK.matcher(text)
                .results()
                .map(step -> new PriceBreak(
                        Quantity.of(new BigDecimal(step.group(1).replace(',', '.'))),
                        new BigDecimal(step.group(2).replace(',', '.'))))
                .toList();
    }
}
