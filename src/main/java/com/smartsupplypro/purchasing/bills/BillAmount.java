package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.validation.Money;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Net of tax and in the bill's currency. The limit on amounts is for what it converts to. */
@Money(
        zeroAllowed = true,
        negativeAllowed = true,
        max = "9999999999999.99",
        tooPrecise = "{stock.landed.amount.precision}")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = {})
@interface BillAmount {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
}
