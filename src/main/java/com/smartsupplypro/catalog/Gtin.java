package com.smartsupplypro.catalog;

import com.smartsupplypro.validation.Explained;
import com.smartsupplypro.validation.Rule;
import com.smartsupplypro.validation.RuleCheck;
import com.smartsupplypro.validation.Verdict;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Explained("A GTIN of 8, 12, 13 or 14 digits with a correct check digit.")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = Gtin.Check.class)
@interface Gtin {
    String message() default "{inventory.item.barcode.format}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check extends RuleCheck<Gtin, String> {
        @Override
        public List<Rule> rulesOf(Gtin constraint) {
            return List.of(Rule.pattern(Barcodes.GTIN.pattern(), constraint.message()));
        }

        @Override
        public boolean isValid(@Nullable String barcode, ConstraintValidatorContext context) {
            return super.isValid(barcode, context)
                    && (barcode == null
                            || Barcodes.isSound(barcode)
                            || Verdict.reject(context, "{inventory.item.barcode.check.digit}"));
        }
    }
}
