package com.smartsupplypro.stock;

import com.smartsupplypro.validation.Money;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What a customer pays for one unit, without tax. */
@Money(decimals = 6, zeroAllowed = true, message = "{selling.price.min}", tooPrecise = "{selling.price.precision}")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = {})
public @interface SalePrice {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
}
