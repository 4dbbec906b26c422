package com.smartsupplypro.validation;

import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;

@Explained("At most {max} characters, without control characters.")
@Target({ElementType.FIELD, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = Text.Check.class)
public @interface Text {
    int SHORT = 255;
    int LONG = 2000;

    int max() default SHORT;

    /** Allows line breaks and tabs. */
    boolean multiline() default false;

    /** For a text that is too long. */
    String message() default "{error.limit.text}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check extends RuleCheck<Text, String> {
        @Override
        public List<Rule> rulesOf(Text constraint) {
            return List.of(
                    Rule.maxLength(constraint.max(), constraint.message()),
                    Rule.withoutControlCharacters(constraint.multiline()));
        }
    }
}
