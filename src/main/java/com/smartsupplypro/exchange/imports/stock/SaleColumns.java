package com.smartsupplypro.exchange.imports.stock;

import com.smartsupplypro.exchange.imports.Costs;
import com.smartsupplypro.exchange.imports.Fields;
import com.smartsupplypro.exchange.imports.ImportJob;
import com.smartsupplypro.exchange.imports.ImportOptions;
import com.smartsupplypro.exchange.reading.Header;
import com.smartsupplypro.exchange.reading.Values;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Amounts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The price and the customer of a file's sales. They never keep a file from being booked: what does not fit is left out with a notice. */
final class SaleColumns {
    private final ImportJob job;
    private final Header header;
    private final boolean hadCurrency;

    /** Null for the trade where each row has its reason. */
    SaleColumns(ImportJob job, ImportOptions.@Nullable Trade trade) {
        this.job = job;
        header = job.header();
        if (trade == ImportOptions.Trade.PURCHASES || job.options().as() == ImportOptions.Trade.DEMAND) {
            Header.OF_SALE.forEach(header::disregard);
        } else if (trade == ImportOptions.Trade.SALES && !header.hasColumn("salePrice")) {
            Fields.MOVEMENTS.stream()
                    .filter(column -> column.field().equals("salePrice"))
                    .forEach(price -> header.reinterpret("unitCost", price));
        }
        if (trade == ImportOptions.Trade.SALES) {
            header.disregard("unitCost");
            List.of("currency", "pricePer").forEach(hasPrices() ? header::distrust : header::disregard);
        }
        hadCurrency = header.hasColumn("currency");
    }

    boolean hasPrices() {
        return header.has("salePrice") || header.has("revenue");
    }

    /** Such as a line with only the sum of a price column. */
    boolean areAllOf(Values values) {
        return !job.faults().blames(values.line())
                && header.fields().stream().filter(values::hasOwn).allMatch(Header.OF_SALE::contains)
                && Header.OF_SALE.stream().anyMatch(values::hasOwn);
    }

    /** Once the row has its reason. What the row has earned in all wins over a price, since it is after any discount. */
    void settle(Values values) {
        Reason reason = values.get("reason", Reason.class);
        if (reason != null && !reason.isWithCustomer()) {
            leaveOut(values, Header.OF_SALE, "import.notice.sale.alone");
        } else if (hadCurrency && !header.hasColumn("currency")) {
            leaveOut(values, Set.of("salePrice", "revenue"), "import.notice.sale.currency");
        }
        BigDecimal total = values.get("revenue", BigDecimal.class);
        Quantity change = values.get("change", Quantity.class);
        if (total != null && total.signum() < 0 && reason == Reason.SOLD) {
            leaveOut(values, Set.of("salePrice", "revenue"), "import.notice.sale.negative");
        } else if (total != null && change != null && !change.isZero() && !givesTotal(values, change, total)) {
            values.put(
                    "salePrice",
                    Amounts.tidy(total.divide(change.toDecimal(), 6, RoundingMode.HALF_UP)
                            .abs()));
            job.reading().notices().add(Message.of("import.notice.sale.total", header.titleOf("revenue")));
        } else if (values.hasOwn("salePrice")) {
            Costs.perUnit(values, "salePrice", values.get("pricePer", Integer.class), job);
            if (!header.titleOf("salePrice").equals("salePrice")) {
                job.reading().notices().add(Message.of("import.notice.sale.price", header.titleOf("salePrice")));
            }
        }
    }

    private static boolean givesTotal(Values values, Quantity change, BigDecimal total) {
        BigDecimal price = values.get("salePrice", BigDecimal.class);
        return price != null
                && !values.has("pricePer")
                && change.abs().at(price).compareTo(total.abs()) == 0;
    }

    private void leaveOut(Values values, Set<String> fields, String notice) {
        if (fields.stream().anyMatch(values::hasOwn)) {
            job.notice(Message.of(notice), values.line());
        }
        fields.forEach(field -> values.put(field, null));
    }
}
