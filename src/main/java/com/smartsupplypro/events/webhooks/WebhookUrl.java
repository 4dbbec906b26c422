package com.smartsupplypro.events.webhooks;

import com.smartsupplypro.validation.Explained;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.jspecify.annotations.Nullable;

@Explained("An http or https URL without a user, a password or a fragment.")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = WebhookUrl.Check.class)
@interface WebhookUrl {
    String message() default "{events.webhook.url.invalid}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<WebhookUrl, String> {
        @Override
        public boolean isValid(@Nullable String url, ConstraintValidatorContext context) {
            return url == null || Endpoint.of(url).isPresent();
        }
    }
}
