package com.smartsupplypro.validation;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import java.lang.annotation.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A validator that is made of {@link Rule}s. What it checks is then in the API's schemas too, with its messages. */
public abstract class RuleCheck<A extends Annotation, T> implements ConstraintValidator<A, T> {
    private List<Rule> rules = List.of();

    /** The first one that a value breaks gives the message. */
    public abstract List<Rule> rulesOf(A constraint);

    @Override
    public void initialize(A constraint) {
        rules = rulesOf(constraint);
    }

    @Override
    public boolean isValid(@Nullable T value, ConstraintValidatorContext context) {
        Rule broken = value == null ? null : Rule.firstBroken(rules, value);
        return broken == null || Verdict.reject(context, "{" + broken.message() + "}");
    }
}
