package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.validation.Money;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** How much of the installation's currency one unit of an order's or a bill's is worth. */
@Money(decimals = 10, message = "{purchasing.rate.min}", tooPrecise = "{purchasing.rate.precision}")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = {})
public @interface ExchangeRate {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
}
