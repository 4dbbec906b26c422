package com.smartsupplypro.supplier;

import com.smartsupplypro.validation.Explained;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;

@Explained("Required where SSP_REQUIRE_CONTACT_NAME is true.")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = ContactName.Check.class)
@interface ContactName {
    String message() default "{inventory.supplier.contact.required}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<ContactName, String> {
        private final boolean required;

        public Check(@Value("${ssp.require-contact-name}") boolean required) {
            this.required = required;
        }

        @Override
        public boolean isValid(@Nullable String name, ConstraintValidatorContext context) {
            return !required || name != null;
        }
    }
}
