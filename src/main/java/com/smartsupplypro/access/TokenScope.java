package com.smartsupplypro.access;

import com.fasterxml.jackson.annotation.JsonValue;
import com.smartsupplypro.error.ForbiddenException;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.i18n.Message;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.SimpleGrantedAuthority;

/** A part of the API that a token can be limited to. */
public enum TokenScope {
    READ,
    EVENTS,
    STOCK,
    CATALOG,
    PURCHASING;

    private static final String PREFIX = "SCOPE_";

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** From the column {@code api_token.scopes}. Null stands for a token without limits. */
    public static @Nullable List<TokenScope> parse(@Nullable String column) {
        return column == null
                ? null
                : Stream.of(column.split(",", -1)).map(TokenScope::valueOf).toList();
    }

    public static @Nullable String column(@Nullable List<TokenScope> scopes) {
        return scopes == null
                ? null
                : scopes.stream().distinct().sorted().map(TokenScope::name).collect(Collectors.joining(","));
    }

    /** For a route that does more with some requests than its own scope allows. */
    public void require() {
        requireOneOf(List.of(this));
    }

    /** Whether the caller has come with a token that has scopes. */
    public static boolean areLimiting() {
        return CurrentUser.authentication().getAuthorities().stream()
                .anyMatch(held -> String.valueOf(held.getAuthority()).startsWith(PREFIX));
    }

    /** It passes for whoever is not limited to scopes. */
    public static void requireOneOf(List<TokenScope> wanted) {
        if (areLimiting()
                && wanted.stream()
                        .map(TokenScope::authority)
                        .noneMatch(CurrentUser.authentication().getAuthorities()::contains)) {
            throw new ForbiddenException(
                    wanted.isEmpty()
                            ? Message.of("access.token.scope.none")
                            : Message.of("access.token.scope.missing", Listing.of(wanted)));
        }
    }

    GrantedAuthority authority() {
        return new SimpleGrantedAuthority(PREFIX + this);
    }
}
