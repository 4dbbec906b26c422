package com.smartsupplypro.web;

import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.validation.NamedFields;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/**
 * A request record read from JSON, with the values that did not fit. {@code said} has only the fields that the JSON
 * named, as maps and lists, and so does not change when the record gains a field.
 */
record JsonBody(
        Object value,
        Supplier<NamedFields> named,
        Map<String, @Nullable Object> said,
        List<FieldFault> faults,
        List<DoubtfulQuantity> doubtful) {
    private static final String ATTRIBUTE = JsonBody.class.getName();

    void remember() {
        RequestContextHolder.currentRequestAttributes().setAttribute(ATTRIBUTE, this, RequestAttributes.SCOPE_REQUEST);
    }

    static Optional<JsonBody> ofCurrentRequest() {
        return Optional.ofNullable((JsonBody) RequestContextHolder.currentRequestAttributes()
                .getAttribute(ATTRIBUTE, RequestAttributes.SCOPE_REQUEST));
    }
}
