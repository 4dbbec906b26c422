package com.smartsupplypro.fields;

import com.smartsupplypro.validation.Explained;
import com.smartsupplypro.validation.Rule;
import com.smartsupplypro.validation.RuleCheck;
import com.smartsupplypro.validation.Text;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Explained("All different, of at most 255 characters.")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = Choices.Check.class)
@interface Choices {
    String message() default "{inventory.field.choices.format}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check extends RuleCheck<Choices, List<@Nullable String>> {
        @Override
        public List<Rule> rulesOf(Choices constraint) {
            return Rule.differentTexts(Text.SHORT, constraint.message(), "{inventory.field.choices.repeated}");
        }
    }
}
