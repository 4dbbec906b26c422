package com.smartsupplypro.stock.movements;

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

@Explained("returnOf needs a return as its reason, and excludes unitCost.")
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = ReturnFitsReason.Check.class)
@interface ReturnFitsReason {
    String message() default "{stock.return.pair}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<ReturnFitsReason, MovementRequest> {
        @Override
        public boolean isValid(MovementRequest movement, ConstraintValidatorContext context) {
            if (movement.returnOf() == null) {
                return true;
            }
            if (movement.reason().undoes() == null) {
                return Verdict.rejectField(context, "returnOf", context.getDefaultConstraintMessageTemplate());
            }
            return movement.unitCost() == null || Verdict.rejectField(context, "unitCost", "{stock.return.cost}");
        }
    }
}
