package com.smartsupplypro.web;

import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.UnreadableBodyException;
import com.smartsupplypro.validation.Constraints;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** Refuses a body with values of the wrong type, and lists its other faults too, so that one answer names them all. */
@ControllerAdvice
@RequiredArgsConstructor
class MisfitAdvice extends RequestBodyAdviceAdapter {
    private final Constraints constraints;

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return converter == RequestRecordConverter.class;
    }

    @Override
    public Object afterBodyRead(
            Object body,
            HttpInputMessage input,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter) {
        List<FieldFault> faults =
                new ArrayList<>(JsonBody.ofCurrentRequest().orElseThrow().faults());
        if (faults.isEmpty()) {
            return body;
        }
        Validated groups = parameter.getParameterAnnotation(Validated.class);
        faults.addAll(groups == null ? constraints.faultsOf(body) : constraints.faultsOf(body, groups.value()));
        throw new UnreadableBodyException(FieldFault.firstOfEach(faults), input);
    }
}
