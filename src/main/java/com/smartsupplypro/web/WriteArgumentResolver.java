package com.smartsupplypro.web;

import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Gives a writing route what the request says beside its body. Declare {@link NamedFields} after the body. */
@Component
@RequiredArgsConstructor
class WriteArgumentResolver implements HandlerMethodArgumentResolver {
    static final String DRY_RUN = "dryRun";
    static final List<Class<?>> TYPES = List.of(Write.class, NamedFields.class, ExpectedVersion.class);

    private final WriteRunner runner;

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return TYPES.contains(parameter.getParameterType());
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        if (parameter.getParameterType() == NamedFields.class) {
            return JsonBody.ofCurrentRequest().orElseThrow().named().get();
        }
        if (parameter.getParameterType() == ExpectedVersion.class) {
            return VersionTags.expectedBy(request.getHeaderValues(HttpHeaders.IF_MATCH));
        }
        return new Write(
                runner,
                Objects.requireNonNull(request.getNativeRequest(HttpServletRequest.class)),
                isSet(DRY_RUN, request, parameter),
                isSet(WarningOptions.WARN, request, parameter)
                        ? WarningOptions.allBut(QueryRecordResolver.texts(request, WarningOptions.ACCEPT))
                        : Set.of(),
                "");
    }

    private static boolean isSet(String flag, NativeWebRequest request, MethodParameter parameter) {
        return request.getParameter(flag) != null
                && (Boolean) QueryRecordResolver.single(
                        flag, QueryRecordResolver.texts(request, flag), Boolean.class, parameter);
    }
}
