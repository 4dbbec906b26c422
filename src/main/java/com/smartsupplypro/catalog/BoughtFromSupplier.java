package com.smartsupplypro.catalog;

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

@Explained("An item of the kind BOUGHT, which is the default, needs supplierId and price.")
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = BoughtFromSupplier.Check.class)
@interface BoughtFromSupplier {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<BoughtFromSupplier, ItemRequest> {
        @Override
        public boolean isValid(ItemRequest item, ConstraintValidatorContext context) {
            if (!item.isBought()) {
                return true;
            }
            boolean supplied = item.supplierId() != null
                    || Verdict.rejectField(context, "supplierId", "{inventory.item.supplier.required}");
            boolean priced =
                    item.price() != null || Verdict.rejectField(context, "price", "{inventory.item.price.required}");
            return supplied && priced;
        }
    }
}
