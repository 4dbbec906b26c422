package com.smartsupplypro.validation;

import com.smartsupplypro.error.FieldFault;
import jakarta.validation.ConstraintValidatorContext;
import java.util.List;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;

/** Lets a validator give the message that fits the fault, on the field that needs fixing. */
public final class Verdict {
    private Verdict() {}

    /** The template must be one of ours: a user's text in it would be interpreted. */
    public static boolean reject(ConstraintValidatorContext context, String template) {
        context.disableDefaultConstraintViolation();
        context.buildConstraintViolationWithTemplate(template).addConstraintViolation();
        return false;
    }

    public static boolean rejectField(ConstraintValidatorContext context, String field, String template) {
        context.disableDefaultConstraintViolation();
        context.buildConstraintViolationWithTemplate(template)
                .addPropertyNode(field)
                .addConstraintViolation();
        return false;
    }

    /** For faults whose fields or arguments no annotation knows. Their paths start at the record. It passes if there are none. */
    public static boolean listing(ConstraintValidatorContext context, List<FieldFault> faults) {
        if (!faults.isEmpty()) {
            context.unwrap(HibernateConstraintValidatorContext.class).withDynamicPayload(faults);
        }
        return faults.isEmpty();
    }
}
