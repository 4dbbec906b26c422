package com.smartsupplypro.events;

import com.smartsupplypro.validation.Explained;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.regex.Pattern;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

@Explained("One of GET /api/events/types, or a pattern such as item.* that matches one.")
@Target(ElementType.TYPE_USE)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = KnownType.Check.class)
public @interface KnownType {
    String message() default "{events.type.unknown}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    @RequiredArgsConstructor
    class Check implements ConstraintValidator<KnownType, String> {
        private static final Pattern WELL_FORMED = Pattern.compile("(?:[a-z.]{0,40}\\*?(?:, ?|$)){1,100}");

        private final EventTypes types;

        @Override
        public boolean isValid(@Nullable String patterns, ConstraintValidatorContext context) {
            return patterns != null && WELL_FORMED.matcher(patterns).matches() && types.knows(patterns);
        }
    }
}
