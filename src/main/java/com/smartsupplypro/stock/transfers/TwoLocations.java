package com.smartsupplypro.stock.transfers;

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

@Explained("toLocationId must differ from fromLocationId.")
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = TwoLocations.Check.class)
@interface TwoLocations {
    String message() default "{stock.transfer.same.location}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<TwoLocations, TransferBatch.TransferRequest> {
        @Override
        public boolean isValid(TransferBatch.TransferRequest transfer, ConstraintValidatorContext context) {
            return transfer.toLocationId() == null
                    || !transfer.toLocationId().equals(transfer.fromLocationId())
                    || Verdict.rejectField(context, "toLocationId", context.getDefaultConstraintMessageTemplate());
        }
    }
}
