package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.quantity.Quantity;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

public record ImportResult(
        int rows,
        int created,
        int updated,
        int unchanged,
        int quantitiesIgnored,
        Map<String, String> columns,
        List<String> ignoredColumns,
        int suppliersCreated,
        int locationsCreated,
        int skipped,

        @Schema(description = "Of the skipped rows, as a refusal's fieldErrors")
        Map<String, String> faults,

        @Schema(description = "What it adds to the stock, less what it takes")
        Quantity quantityChange,

        BigDecimal valueChange,
        List<ImportNotice> notices,

        @Schema(description = "What it alters in stored records")
        List<FieldChanges.FieldChange> changes) {
    private static final int LINES_LISTED = 100;

    record ImportNotice(
            String code,
            String message,

            @Schema(description = "The first 100 lines that it is about; none if it is about the whole file")
            List<Integer> rows,

            int rowCount) {}

    public static ImportResult of(ImportJob job, Function<Message, String> translate) {
        Map<String, String> faults = new LinkedHashMap<>();
        job.skipped().listed().forEach(fault -> faults.put(fault.field(), translate.apply(fault.message())));
        List<ImportNotice> notices = new ArrayList<>();
        job.reading().notices().forEach((notice, lines) -> {
            int[] rows =
                    lines.stream().filter(line -> !job.skipped().blames(line)).toArray();
            if (lines.isEmpty() || rows.length > 0) {
                notices.add(new ImportNotice(
                        notice.key(),
                        translate.apply(notice),
                        Arrays.stream(rows).limit(LINES_LISTED).boxed().toList(),
                        rows.length));
            }
        });
        Tally tally = job.tally();
        int skipped = job.skipped().rowCount();
        return new ImportResult(
                tally.created + tally.updated + tally.unchanged + tally.furtherRows + skipped,
                tally.created,
                tally.updated,
                tally.unchanged,
                tally.quantitiesIgnored,
                job.header().fieldsByTitle(),
                job.header().ignoredTitles(),
                tally.suppliersCreated,
                tally.locationsCreated,
                skipped,
                faults,
                tally.change.quantity(),
                tally.change.value(),
                notices,
                tally.changes.all());
    }
}
