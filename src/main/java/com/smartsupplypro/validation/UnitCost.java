package com.smartsupplypro.validation;

import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What one unit cost: unlike a price it may be zero, and finer than a cent. */
@Money(
        decimals = 6,
        zeroAllowed = true,
        message = "{stock.movement.cost.min}",
        tooPrecise = "{stock.movement.cost.precision}")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = {})
public @interface UnitCost {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
}
