package com.smartsupplypro.validation;

import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.InvalidFieldsException;
import com.smartsupplypro.error.Violations;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import java.util.List;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Checks a request's constraints where neither a controller nor a service proxy stands in between. */
@Component
@RequiredArgsConstructor
public class Constraints {
    private final Validator validator;

    public List<FieldFault> faultsOf(Object request, Class<?>... groups) {
        Set<ConstraintViolation<Object>> violations = validator.validate(request, groups);
        return violations.isEmpty() ? List.of() : Violations.toFaults(violations);
    }

    public <T> T checked(T request) {
        List<FieldFault> faults = faultsOf(request);
        if (!faults.isEmpty()) {
            throw new InvalidFieldsException(faults);
        }
        return request;
    }
}
