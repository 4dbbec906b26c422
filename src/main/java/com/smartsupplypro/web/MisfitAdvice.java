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
    private final ItemDecimals items;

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
        JsonBody read = JsonBody.ofCurrentRequest().orElseThrow();
        List<FieldFault> faults = new ArrayList<>(read.faults());
        read.doubtful().stream()
                .flatMap(quantity -> quantity.fault(items, PathId.current()).stream())
                .limit(RecordReader.MOST_FAULTS - faults.size())
                .forEach(faults::add);
        if (faults.isEmpty()) {
            return body;
        }
        Validated groups = parameter.getParameterAnnotation(Validated.class);
        faults.addAll(groups == null ? constraints.faultsOf(body) : constraints.faultsOf(body, groups.value()));
        throw new UnreadableBodyException(FieldFault.firstOfEach(faults), input);
    }
}
