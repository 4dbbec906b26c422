package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.catalog.NamesItem;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Verdict;
import jakarta.validation.ConstraintValidatorContext;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A line of a request that may give its quantity and cost in the supplier's packs. */
interface MeasuredLine extends NamesItem.Reference {
    String UNIT = "The item's, if absent. With the offer's packName, quantity and unitCost are in packs.";

    @Nullable
    Quantity quantity();

    @Nullable
    BigDecimal unitCost();

    /** Rejects each line whose item an earlier one has. */
    static boolean areDistinct(@Nullable List<? extends MeasuredLine> lines, ConstraintValidatorContext context) {
        Set<String> seen = new HashSet<>();
        boolean distinct = true;
        for (int i = 0; lines != null && i < lines.size(); i++) {
            MeasuredLine line = lines.get(i);
            if (line != null && line.itemId() != null && !seen.add(line.itemId())) {
                distinct = Verdict.rejectField(context, "lines[" + i + "].itemId", "{validation.item.repeated}");
            }
        }
        return distinct;
    }
}
