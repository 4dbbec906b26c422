package com.smartsupplypro.catalog;

import com.smartsupplypro.quantity.Quantity;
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

@Explained("Up to 999999, with no more decimals than its item has.")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = QuantityRange.Check.class)
public @interface QuantityRange {
    String message() default "{inventory.item.quantity.min}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    boolean zeroAllowed() default true;

    /** As far below zero as above it, with one message for both ends. */
    boolean signed() default false;

    class Check extends RuleCheck<QuantityRange, Quantity> {
        @Override
        public List<Rule> rulesOf(QuantityRange constraint) {
            if (constraint.signed()) {
                return List.of(
                        Rule.minimum(Quantity.MOST.negate(), constraint.message()),
                        Rule.maximum(Quantity.MOST, constraint.message()));
            }
            return List.of(
                    constraint.zeroAllowed()
                            ? Rule.minimum(0, constraint.message())
                            : Rule.above(0, constraint.message()),
                    Rule.maximum(Quantity.MOST, "{inventory.item.quantity.max}"));
        }
    }
}
