package com.smartsupplypro.catalog;

import com.smartsupplypro.validation.Explained;
import com.smartsupplypro.validation.RequiredUnless;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

@Explained("An item of the kind BOUGHT, which is the default, needs supplierId and price.")
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@RequiredUnless(
        field = "kind",
        isOneOf = {"MADE", "KIT"},
        required = {
            @RequiredUnless.Required(field = "supplierId", message = "{inventory.item.supplier.required}"),
            @RequiredUnless.Required(field = "price", message = "{inventory.item.price.required}")
        })
@Constraint(validatedBy = {})
@interface BoughtFromSupplier {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
}
