package com.smartsupplypro.web;

import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.validation.NamedFields;
import java.util.List;
import java.util.Optional;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/** A request record read from JSON, with the fields that the JSON named and the values that did not fit. */
record JsonBody(Object value, NamedFields named, List<FieldFault> faults, List<DoubtfulQuantity> doubtful) {
    private static final String ATTRIBUTE = JsonBody.class.getName();

    void remember() {
        RequestContextHolder.currentRequestAttributes().setAttribute(ATTRIBUTE, this, RequestAttributes.SCOPE_REQUEST);
    }

    static Optional<JsonBody> ofCurrentRequest() {
        return Optional.ofNullable((JsonBody) RequestContextHolder.currentRequestAttributes()
                .getAttribute(ATTRIBUTE, RequestAttributes.SCOPE_REQUEST));
    }
}
