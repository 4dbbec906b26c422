package com.smartsupplypro.catalog;

import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.keys.Holders;
import com.smartsupplypro.validation.Explained;
import com.smartsupplypro.validation.RequiredUnless;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.jspecify.annotations.Nullable;

@Explained("Names its item by itemId or by sku.")
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@RequiredUnless(
        field = "sku",
        required = @RequiredUnless.Required(field = "itemId", message = "{stock.movement.item.required}"))
@Constraint(validatedBy = {})
public @interface NamesItem {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    interface Reference {
        @Nullable
        String itemId();

        default @Nullable String sku() {
            return null;
        }

        /** What its quantity is in, where a line can say that. */
        default @Nullable String unit() {
            return null;
        }

        default long idAmong(Holders bySku) {
            return itemId() != null ? Ids.ITEM.parse(itemId()) : bySku.idOf(sku());
        }
    }
}
