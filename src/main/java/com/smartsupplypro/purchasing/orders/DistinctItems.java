package com.smartsupplypro.purchasing.orders;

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
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

@Explained("Each item appears on one line only.")
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = DistinctItems.Check.class)
@interface DistinctItems {
    String message() default "{validation.item.repeated}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<DistinctItems, OrderRequest> {
        @Override
        public boolean isValid(OrderRequest request, ConstraintValidatorContext context) {
            List<LineRequest> lines = Objects.requireNonNullElse(request.lines(), List.of());
            Set<String> seen = new HashSet<>();
            boolean distinct = true;
            for (int i = 0; i < lines.size(); i++) {
                LineRequest line = lines.get(i);
                if (line != null && line.itemId() != null && !seen.add(line.itemId())) {
                    distinct = Verdict.rejectField(
                            context, "lines[" + i + "].itemId", context.getDefaultConstraintMessageTemplate());
                }
            }
            return distinct;
        }
    }
}
