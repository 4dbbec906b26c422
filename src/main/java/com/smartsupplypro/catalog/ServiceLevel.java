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
import java.math.BigDecimal;
import java.util.List;

@Explained("A probability from 0.5 to 0.999, with at most four decimals.")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = ServiceLevel.Check.class)
public @interface ServiceLevel {
    String message() default "{inventory.item.service.level}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check extends RuleCheck<ServiceLevel, BigDecimal> {
        @Override
        public List<Rule> rulesOf(ServiceLevel constraint) {
            return List.of(
                    Rule.minimum(new BigDecimal("0.5"), constraint.message()),
                    Rule.maximum(new BigDecimal("0.999"), constraint.message()),
                    Rule.decimals(4, constraint.message()));
        }
    }
}
