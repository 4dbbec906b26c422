package com.smartsupplypro.purchasing.offers;

import com.smartsupplypro.validation.Money;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A unit cost that may be in another currency, where the limit on amounts is for what it converts to. */
@Money(
        decimals = 6,
        zeroAllowed = true,
        max = "9999999999999.99",
        message = "{stock.movement.cost.min}",
        tooPrecise = "{stock.movement.cost.precision}")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = {})
public @interface ForeignCost {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
}
