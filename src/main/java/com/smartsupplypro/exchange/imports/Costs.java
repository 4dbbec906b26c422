package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.exchange.reading.Values;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.validation.Amounts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

public final class Costs {
    private static final int DECIMALS = 6;

    private Costs() {}

    /** Turns the field's cost for so many units into that of one. */
    public static void perUnit(Values row, String field, @Nullable Number units, ImportJob job) {
        BigDecimal cost = row.get(field, BigDecimal.class);
        if (cost == null || units == null) {
            return;
        }
        BigDecimal divisor = new BigDecimal(units.toString());
        if (divisor.signum() <= 0) {
            job.faults().add(row.line(), "pricePer", Message.of("inventory.item.price.per"), units);
            return;
        }
        BigDecimal each = cost.divide(divisor, DECIMALS, RoundingMode.HALF_UP);
        if (each.multiply(divisor).compareTo(cost) != 0) {
            job.notice(Message.of("import.notice.rounded"), row.line());
        }
        row.put(field, Amounts.tidy(each));
    }
}
