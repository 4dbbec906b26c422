package com.smartsupplypro.catalog;

import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.keys.Holders;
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
import org.jspecify.annotations.Nullable;

@Explained("Names its item by itemId or by sku.")
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = NamesItem.Check.class)
public @interface NamesItem {
    String message() default "{stock.movement.item.required}";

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

    class Check implements ConstraintValidator<NamesItem, Reference> {
        @Override
        public boolean isValid(Reference item, ConstraintValidatorContext context) {
            return item.itemId() != null
                    || item.sku() != null
                    || Verdict.rejectField(context, "itemId", context.getDefaultConstraintMessageTemplate());
        }
    }
}
