package com.smartsupplypro.validation;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.jspecify.annotations.Nullable;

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

    class Check implements ConstraintValidator<Text, String> {
        private int max;
        private boolean multiline;

        @Override
        public void initialize(Text text) {
            max = text.max();
            multiline = text.multiline();
        }

        @Override
        public boolean isValid(@Nullable String value, ConstraintValidatorContext context) {
            if (value == null) {
                return true;
            }
            if (value.codePointCount(0, value.length()) > max) {
                return false;
            }
            return !Texts.hasControlCharacters(value, multiline)
                    || Verdict.reject(context, "{validation.text.control.characters}");
        }
    }
}
