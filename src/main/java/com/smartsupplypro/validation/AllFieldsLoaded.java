package com.smartsupplypro.validation;

import jakarta.validation.Configuration;
import jakarta.validation.Path;
import jakarta.validation.TraversableResolver;
import java.lang.annotation.ElementType;
import org.springframework.boot.validation.autoconfigure.ValidationConfigurationCustomizer;
import org.springframework.stereotype.Component;

/** Only requests are validated. Asking JPA whether each of their fields is loaded makes that ten times as slow. */
@Component
class AllFieldsLoaded implements TraversableResolver, ValidationConfigurationCustomizer {
    @Override
    public void customize(Configuration<?> configuration) {
        configuration.traversableResolver(this);
    }

    @Override
    public boolean isReachable(Object bean, Path.Node field, Class<?> root, Path path, ElementType kind) {
        return true;
    }

    @Override
    public boolean isCascadable(Object bean, Path.Node field, Class<?> root, Path path, ElementType kind) {
        return true;
    }
}
