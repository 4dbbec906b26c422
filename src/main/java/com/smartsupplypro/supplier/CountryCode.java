package com.smartsupplypro.supplier;

import com.smartsupplypro.validation.Explained;
import com.smartsupplypro.validation.Rule;
import com.smartsupplypro.validation.RuleCheck;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

@Explained("An ISO 3166 alpha-2 country code, in any letter case.")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = CountryCode.Check.class)
@interface CountryCode {
    String message() default "{inventory.supplier.country.invalid}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check extends RuleCheck<CountryCode, String> {
        @Override
        public List<Rule> rulesOf(CountryCode constraint) {
            // For each first letter its second ones, as in [Ww][FSfs].
            Map<String, String> endings = Stream.of(Locale.getISOCountries())
                    .sorted()
                    .collect(Collectors.groupingBy(
                            code -> code.substring(0, 1),
                            TreeMap::new,
                            Collectors.mapping(code -> code.substring(1), Collectors.joining())));
            return List.of(Rule.pattern(
                    endings.entrySet().stream()
                            .map(letter -> anyOf(letter.getKey()) + anyOf(letter.getValue()))
                            .collect(Collectors.joining("|")),
                    constraint.message()));
        }

        private static String anyOf(String letters) {
            return "[" + letters + letters.toLowerCase(Locale.ROOT) + "]";
        }
    }
}
