package com.smartsupplypro.access;

import com.smartsupplypro.validation.Explained;
import com.smartsupplypro.validation.Text;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import jakarta.validation.constraints.Size;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

@Size(min = NewPassword.SHORTEST, message = "{access.password.too.short}")
@Text
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = {})
@Explained("From 12 to 255 characters.")
@interface NewPassword {
    int SHORTEST = 12;

    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
}
