package com.smartsupplypro.access;

import com.smartsupplypro.validation.Explained;
import com.smartsupplypro.validation.Verdict;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

@Explained("confirmPassword must equal newPassword.")
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = PasswordConfirmed.Check.class)
@interface PasswordConfirmed {
    String message() default "{access.password.confirmation.mismatch}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<PasswordConfirmed, PasswordChange> {
        @Override
        public boolean isValid(PasswordChange change, ConstraintValidatorContext context) {
            return change.newPassword().equals(change.confirmPassword())
                    || Verdict.rejectField(context, "confirmPassword", context.getDefaultConstraintMessageTemplate());
        }
    }
}
