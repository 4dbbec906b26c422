package com.smartsupplypro.stock;

import com.smartsupplypro.ledger.document.Placement;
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
import org.jspecify.annotations.Nullable;

@Explained("One for each unit, all different, of at most 64 characters.")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = Serials.Check.class)
public @interface Serials {
    String message() default "{stock.serial.format}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check extends RuleCheck<Serials, List<@Nullable String>> {
        @Override
        public List<Rule> rulesOf(Serials constraint) {
            return Rule.differentTexts(Placement.LONGEST_LOT, constraint.message(), "{stock.serial.repeated}");
        }
    }
}
