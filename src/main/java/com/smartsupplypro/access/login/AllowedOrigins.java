package com.smartsupplypro.access.login;

import com.smartsupplypro.error.CorrelationId;
import com.smartsupplypro.storage.SetupException;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsConfigurationSource;

/** The other origins whose pages may use the API. */
@Component
class AllowedOrigins implements CorsConfigurationSource {
    private static final Pattern ORIGIN = Pattern.compile("https?://[^/*?#@\\s]+");

    private final List<String> origins;
    private final CorsConfiguration cors = new CorsConfiguration();

    AllowedOrigins(@Value("${ssp.cors.allowed-origins}") String setting) {
        origins = Arrays.stream(StringUtils.tokenizeToStringArray(setting, ", "))
                .map(origin -> StringUtils.trimTrailingCharacter(origin, '/').toLowerCase(Locale.ROOT))
                .toList();
        if (!origins.stream().allMatch(ORIGIN.asMatchPredicate())) {
            throw new SetupException(
                    "SSP_CORS_ALLOWED_ORIGINS holds something that is no origin: " + setting,
                    "List origins such as https://shop.example.com, with commas between them and no wildcard.");
        }
        cors.setAllowedOrigins(origins);
        cors.setAllowCredentials(true);
        cors.addAllowedMethod(CorsConfiguration.ALL);
        cors.addAllowedHeader(CorsConfiguration.ALL);
        cors.setExposedHeaders(List.of(
                CorrelationId.HEADER,
                HttpHeaders.ETAG,
                HttpHeaders.LOCATION,
                HttpHeaders.LINK,
                HttpHeaders.RETRY_AFTER,
                HttpHeaders.CONTENT_DISPOSITION));
        cors.setMaxAge(Duration.ofHours(1));
    }

    boolean include(@Nullable String origin) {
        return origin != null && origins.contains(origin);
    }

    @Override
    public @Nullable CorsConfiguration getCorsConfiguration(HttpServletRequest request) {
        return include(request.getHeader(HttpHeaders.ORIGIN)) ? cors : null;
    }
}
