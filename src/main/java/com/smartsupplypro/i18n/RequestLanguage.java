package com.smartsupplypro.i18n;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.util.WebUtils;

/** Chooses a request's language: {@code ?lang=}, else the cookie, else Accept-Language, else English. */
@Component("localeResolver")
@RequiredArgsConstructor
public class RequestLanguage implements LocaleResolver {
    private static final Pattern TAG = Pattern.compile("([a-zA-Z]{2,3})(?:[-_][a-zA-Z0-9]{1,8}){0,4}");
    private static final Pattern WEIGHTED = Pattern.compile("([^;\\s]+)\\s*(?:;\\s*[qQ]=(0(?:\\.\\d*)?|1(?:\\.0*)?))?");
    private static final String ATTRIBUTE = RequestLanguage.class.getName();

    private final Catalog catalog;

    public String of(HttpServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof String chosen) {
            return chosen;
        }
        String language = supported(parameter(request))
                .or(() -> supported(cookie(request)))
                .or(() -> mostWanted(request.getHeader(HttpHeaders.ACCEPT_LANGUAGE)))
                .orElse(Catalog.DEFAULT_LANGUAGE);
        request.setAttribute(ATTRIBUTE, language);
        return language;
    }

    @Override
    public Locale resolveLocale(HttpServletRequest request) {
        return Locale.forLanguageTag(of(request));
    }

    @Override
    public void setLocale(HttpServletRequest request, @Nullable HttpServletResponse response, @Nullable Locale locale) {
        throw new UnsupportedOperationException("The client chooses the language with each request");
    }

    private Optional<String> supported(@Nullable String tag) {
        Matcher parts = TAG.matcher(tag == null ? "" : tag);
        return parts.matches()
                ? Optional.of(parts.group(1).toLowerCase(Locale.ROOT)).filter(catalog::supports)
                : Optional.empty();
    }

    private Optional<String> mostWanted(@Nullable String header) {
        Optional<String> best = Optional.empty();
        double bestWeight = 0;
        for (String range : StringUtils.tokenizeToStringArray(header, ",")) {
            Matcher parts = WEIGHTED.matcher(range);
            if (parts.matches()) {
                double weight = parts.group(2) == null ? 1 : Double.parseDouble(parts.group(2));
                Optional<String> language = supported(parts.group(1));
                if (language.isPresent() && weight > bestWeight) {
                    best = language;
                    bestWeight = weight;
                }
            }
        }
        return best;
    }

    // Reads the raw query: getParameter fails on a malformed one, and would take in an upload before the login.
    private static @Nullable String parameter(HttpServletRequest request) {
        for (String pair : StringUtils.tokenizeToStringArray(request.getQueryString(), "&")) {
            if (pair.startsWith("lang=")) {
                return pair.substring("lang=".length());
            }
        }
        boolean mayHoldUpload = StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/");
        return request.getQueryString() != null || mayHoldUpload ? null : request.getParameter("lang");
    }

    private static @Nullable String cookie(HttpServletRequest request) {
        Cookie cookie = WebUtils.getCookie(request, "SPRING_LOCALE");
        return cookie == null ? null : cookie.getValue();
    }
}
