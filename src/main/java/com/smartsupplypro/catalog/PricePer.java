package com.smartsupplypro.catalog;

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

@Explained("1, 10, 100, 1000 or 10000.")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = PricePer.Check.class)
public @interface PricePer {
    String message() default "{inventory.item.price.per}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check extends RuleCheck<PricePer, Integer> {
        @Override
        public List<Rule> rulesOf(PricePer constraint) {
            return List.of(Rule.oneOf(List.of(1, 10, 100, 1000, 10_000), constraint.message()));
        }
    }
}
