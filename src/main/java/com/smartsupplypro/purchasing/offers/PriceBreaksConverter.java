package com.smartsupplypro.purchasing.offers;

import com.smartsupplypro.quantity.Quantity;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.annotations.Immutable;
import org.springframework.util.StringUtils;

/** As {@code 10=1.90 100=1.75}. */
@Immutable
@Converter
class PriceBreaksConverter implements AttributeConverter<List<PriceBreak>, String> {
    @Override
    public String convertToDatabaseColumn(List<PriceBreak> breaks) {
        return breaks.stream()
                .map(step -> step.from() + "=" + step.unitCost().toPlainString())
                .collect(Collectors.joining(" "));
    }

    @Override
    public List<PriceBreak> convertToEntityAttribute(String column) {
        return Stream.of(StringUtils.tokenizeToStringArray(column, " "))
                .map(step -> step.split("=", 2))
                .map(step -> new PriceBreak(Quantity.of(new BigDecimal(step[0])), new BigDecimal(step[1])))
                .toList();
    }
}
