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

@Explained("Whole days, from {min} to {max}.")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = LeadTime.Check.class)
public @interface LeadTime {
    int min();

    int max();

    String message() default "{inventory.supplier.lead.time.range}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check extends RuleCheck<LeadTime, Integer> {
        @Override
        public List<Rule> rulesOf(LeadTime constraint) {
            return List.of(
                    Rule.minimum(constraint.min(), constraint.message()),
                    Rule.maximum(constraint.max(), constraint.message()));
        }
    }
}
