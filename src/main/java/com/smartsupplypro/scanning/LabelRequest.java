package com.smartsupplypro.scanning;

import com.smartsupplypro.pdf.Symbology;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

record LabelRequest(
        @Schema(description = "Repeated, or with commas between them") @Nullable
        List<String> itemIds,

        @Nullable List<String> locationIds,
        @Nullable List<String> lotIds,
        @Schema(description = "A4_21, if absent") @Nullable LabelLayout layout,

        @Min(value = 1, message = "{validation.number.min}")
        @Max(value = 1000, message = "{validation.number.max}")
        @Nullable
        Integer copies,

        @Schema(description = "Code 128 where it fits, if absent") @Nullable
        Symbology symbology,

        @Schema(description = "How many labels of the first sheet are used up")
        @Min(value = 0, message = "{validation.number.min}")
        @Max(value = 64, message = "{validation.number.max}")
        @Nullable
        Integer skip) {

    static List<String> split(@Nullable List<String> ids) {
        return Objects.requireNonNullElse(ids, List.<String>of()).stream()
                .flatMap(list -> Stream.of(StringUtils.tokenizeToStringArray(list, ",")))
                .toList();
    }

    int copiesOfEach() {
        return Objects.requireNonNullElse(copies, 1);
    }

    int count() {
        return copiesOfEach()
                * Stream.of(itemIds, locationIds, lotIds)
                        .mapToInt(ids -> split(ids).size())
                        .sum();
    }
}
