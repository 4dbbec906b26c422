package com.smartsupplypro.stock.movements;

import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.model.Sale;
import com.smartsupplypro.quantity.Quantity;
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
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

@Explained(
        "{field} must not be 0, and its sign must fit the reason. Only SOLD and RETURNED_BY_CUSTOMER take salePrice and customer.")
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = SignFitsReason.Check.class)
@interface SignFitsReason {
    String field();

    String message() default "{stock.movement.change.zero}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    interface Signed {
        Quantity change();

        Reason reason();

        @Nullable
        BigDecimal salePrice();

        @Nullable
        String customer();

        default Sale sale() {
            return Sale.of(salePrice(), customer());
        }
    }

    class Check implements ConstraintValidator<SignFitsReason, Signed> {
        private String field = "";

        @Override
        public void initialize(SignFitsReason constraint) {
            field = constraint.field();
        }

        @Override
        public boolean isValid(Signed movement, ConstraintValidatorContext context) {
            if (movement.reason() == Reason.PRICE_CHANGE) {
                return Verdict.rejectField(context, "reason", "{stock.movement.reason.price}");
            }
            if (movement.reason() == Reason.WRITE_DOWN) {
                return Verdict.rejectField(context, "reason", "{stock.movement.reason.write.down}");
            }
            if (movement.reason().isOfBuild()) {
                return Verdict.rejectField(context, "reason", "{stock.movement.reason.build}");
            }
            if (!movement.reason().isWithCustomer() && !movement.sale().equals(Sale.NONE)) {
                return Verdict.rejectField(
                        context, movement.salePrice() == null ? "customer" : "salePrice", "{selling.not.a.sale}");
            }
            if (movement.change().isZero()) {
                return Verdict.rejectField(context, field, context.getDefaultConstraintMessageTemplate());
            }
            return movement.reason().allows(movement.change())
                    || Verdict.rejectField(
                            context,
                            field,
                            movement.change().signum() > 0
                                    ? "{stock.movement.change.negative}"
                                    : "{stock.movement.change.positive}");
        }
    }
}
