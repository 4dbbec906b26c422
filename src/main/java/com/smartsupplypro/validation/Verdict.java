package com.smartsupplypro.validation;

import jakarta.validation.ConstraintValidatorContext;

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
}
