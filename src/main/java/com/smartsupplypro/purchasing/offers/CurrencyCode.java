package com.smartsupplypro.purchasing.offers;

import com.smartsupplypro.validation.Explained;
import com.smartsupplypro.validation.Rule;
import com.smartsupplypro.validation.RuleCheck;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Currency;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

@Explained("An ISO 4217 currency code, in any letter case.")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = CurrencyCode.Check.class)
public @interface CurrencyCode {
    String message() default "{purchasing.currency.invalid}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check extends RuleCheck<CurrencyCode, String> {
        private static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
                .map(Currency::getCurrencyCode)
                .collect(Collectors.toSet());

        /** The schema has only the form, since each Java version knows other codes. */
        @Override
        public List<Rule> rulesOf(CurrencyCode constraint) {
            return List.of(Rule.pattern("[A-Za-z]{3}", constraint.message()));
        }

        @Override
        public boolean isValid(@Nullable String code, ConstraintValidatorContext context) {
            return super.isValid(code, context) && (code == null || CODES.contains(code));
        }
    }
}
