package com.smartsupplypro.web;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.validation.Scalars;
import com.smartsupplypro.validation.Texts;
import io.swagger.v3.oas.annotations.Parameter;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Validator;
import jakarta.validation.constraints.NotNull;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.core.MethodParameter;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Fills a {@code @ParameterObject} record from the query, as strictly as a body, and validates it. */
@Component
@RequiredArgsConstructor
class QueryRecordResolver implements HandlerMethodArgumentResolver {
    private final Validator validator;

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(ParameterObject.class);
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders)
            throws MissingServletRequestParameterException {
        RecordType type = RecordType.of(parameter.getParameterType());
        Map<String, Object> values = new HashMap<>();
        for (Field field : type.fields()) {
            String name = nameOf(field);
            refuseMisspelt(name, request);
            List<String> texts = texts(request, name);
            if (field.getType() == List.class) {
                values.put(field.getName(), texts);
            } else if (field.getType() == Map.class) {
                values.put(field.getName(), byKey(request, name + ".", parameter));
            } else if (!texts.isEmpty()) {
                values.put(field.getName(), single(name, texts, field.getType(), parameter));
            } else if (field.isAnnotationPresent(NotNull.class)) {
                throw new MissingServletRequestParameterException(
                        name, field.getType().getSimpleName());
            }
        }
        Object query = type.create(values);
        Set<ConstraintViolation<Object>> violations = validator.validate(query);
        if (!violations.isEmpty()) {
            throw new ConstraintViolationException(violations);
        }
        return query;
    }

    /** The parameters such as {@code field.colour}, by what follows the prefix. */
    private static Map<String, String> byKey(NativeWebRequest request, String prefix, MethodParameter parameter) {
        Map<String, String> values = new TreeMap<>();
        for (String given : request.getParameterMap().keySet()) {
            if (given.startsWith(prefix) && !texts(request, given).isEmpty()) {
                values.put(given.substring(prefix.length()), (String)
                        single(given, texts(request, given), String.class, parameter));
            } else if (given.startsWith(prefix.replace(".", "s."))) {
                throw InvalidRequestException.inField(
                        given, Message.of("error.misspelt.parameter", given.replaceFirst("s\\.", "."), given));
            }
        }
        return values;
    }

    /** A parameter may have a name that Java reserves. */
    private static String nameOf(Field field) {
        Parameter renamed = field.getAnnotation(Parameter.class);
        return renamed == null || renamed.name().isEmpty() ? field.getName() : renamed.name();
    }

    /** Other unknown parameters pass, since clients add their own. But ignoring "unitcost" would book at the wrong cost. */
    private static void refuseMisspelt(String name, NativeWebRequest request) {
        for (String given : request.getParameterMap().keySet()) {
            if (!given.equals(name) && StringUtils.deleteAny(given, "-_").equalsIgnoreCase(name)) {
                throw InvalidRequestException.inField(given, Message.of("error.misspelt.parameter", name, given));
            }
        }
    }

    static List<String> texts(NativeWebRequest request, String name) {
        String[] given = request.getParameterValues(name);
        return given == null
                ? List.of()
                : Arrays.stream(given)
                        .map(Texts::clean)
                        .filter(Objects::nonNull)
                        .toList();
    }

    static Object single(String name, List<String> texts, Class<?> type, MethodParameter parameter) {
        if (texts.stream().distinct().count() > 1) {
            throw InvalidRequestException.inField(name, Message.of("error.repeated.parameter", name));
        }
        String text = texts.isEmpty() ? "" : texts.get(0);
        try {
            return Scalars.parse(text, type);
        } catch (InvalidRequestException e) {
            if (e.reason().isAboutLimit()) {
                throw e.blaming(name, text);
            }
            throw new MethodArgumentTypeMismatchException(text, type, name, parameter, null);
        }
    }
}
