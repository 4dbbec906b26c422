package com.smartsupplypro.exchange.imports.items;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.UnitNames;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.Warning;
import com.smartsupplypro.exchange.imports.ImportJob;
import com.smartsupplypro.exchange.reading.Remedies;
import com.smartsupplypro.exchange.reading.Units;
import com.smartsupplypro.fields.FieldDefinition;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Constraints;
import com.smartsupplypro.validation.OnCreate;
import jakarta.validation.groups.Default;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Finds what is wrong with an item's rows before anything of it is stored. */
@RequiredArgsConstructor
final class ItemChecks {
    private static final Set<String> OF_EACH_ROW = Set.of("quantity", "price", "pricePer");

    private final ImportJob job;
    private final Constraints constraints;

    /** Of the fields that will be used. */
    void checkFields(ItemRow row, Set<String> used, boolean isNew) {
        constraints.faultsOf(row.request(), isNew ? OnCreate.class : Default.class).stream()
                .filter(fault -> !fault.field().equals("supplierId")
                        && (used.contains(fault.field()) || FieldDefinition.keyIn(fault.field()) != null))
                .forEach(fault -> blame(row, fault));
        for (ItemRow part : row.further()) {
            constraints.faultsOf(part.request()).stream()
                    .filter(fault -> OF_EACH_ROW.contains(fault.field()) && fault.rejectedValue() != null)
                    .forEach(fault -> blame(part, fault));
        }
        row.parts().stream()
                .filter(part -> part.place().hasLot())
                .forEach(part -> constraints.faultsOf(part.place()).forEach(fault -> blame(part, fault)));
    }

    /** {@code stored} is null for a new item. */
    void checkMeasures(ItemRow row, @Nullable Item stored) {
        String kept = stored == null ? null : stored.getUnit();
        String unit = kept == null ? row.request().unit() : kept;
        int decimals =
                Math.max(Objects.requireNonNull(row.request().decimals()), stored == null ? 0 : stored.getDecimals());
        for (ItemRow part : row.parts()) {
            part.request().misfits(decimals).forEach(fault -> blame(part, fault));
            String given = part.unit() == null && part.request().quantity() != null
                    ? part.request().unit()
                    : part.unit();
            if (given != null && !UnitNames.same(given, unit)) {
                job.faults()
                        .add(
                                part.line(),
                                part.unit() == null ? "unit" : "quantity",
                                Units.mismatch(given, unit),
                                given);
            }
        }
    }

    /** Once the item has its new price. Such a jump suggests that a column of selling prices was taken for costs. */
    static Optional<Warning> priceJump(Item item, BigDecimal former) {
        BigDecimal change = item.unitPrice().subtract(former).abs();
        return former.signum() > 0 && change.add(change).compareTo(former) > 0
                ? Optional.of(Warning.Kind.IMPORT_PRICES.in(
                        "price",
                        "warning.import.prices",
                        item.getName(),
                        Amounts.tidy(former),
                        Amounts.tidy(item.unitPrice())))
                : Optional.empty();
    }

    private void blame(ItemRow row, FieldFault fault) {
        boolean noCost = fault.rejectedValue() == null
                || (fault.rejectedValue() instanceof BigDecimal cost && cost.signum() == 0);
        if (job.faults().add(row.line(), fault) && fault.field().equals("price") && noCost) {
            job.faults().suggest(Remedies.DEFAULT_PRICE);
        } else if (fault.field().equals("barcode") && job.header().hasColumn("barcode")) {
            job.faults().suggest(Remedies.leavingOut(job.header().titleOf("barcode")));
        }
    }
}
