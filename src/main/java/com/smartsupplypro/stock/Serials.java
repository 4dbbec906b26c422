package com.smartsupplypro.stock;

import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.validation.Explained;
import com.smartsupplypro.validation.Texts;
import com.smartsupplypro.validation.Verdict;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Explained("One for each unit, all different, of at most 64 characters.")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = Serials.Check.class)
public @interface Serials {
    String message() default "{stock.serial.format}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<Serials, List<@Nullable String>> {
        @Override
        public boolean isValid(@Nullable List<@Nullable String> serials, ConstraintValidatorContext context) {
            if (serials == null) {
                return true;
            }
            Set<String> seen = new HashSet<>();
            for (String serial : serials) {
                if (serial == null
                        || serial.codePointCount(0, serial.length()) > Placement.LONGEST_LOT
                        || Texts.hasControlCharacters(serial, false)) {
                    return false;
                }
                if (!seen.add(Texts.key(serial))) {
                    return Verdict.reject(context, "{stock.serial.repeated}");
                }
            }
            return true;
        }
    }
}
