package com.smartsupplypro.access;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;

/** An enabled user, as much of one as logging in needs. Without a hash, only single sign-on works. */
public record Login(
        String email, String fullName, Role role, @Nullable String passwordHash) {
    public Authentication authenticated() {
        return UsernamePasswordAuthenticationToken.authenticated(email, null, role.authorities());
    }

    /** Null does not limit it. */
    Authentication limitedTo(@Nullable List<TokenScope> scopes) {
        return scopes == null
                ? authenticated()
                : UsernamePasswordAuthenticationToken.authenticated(
                        email,
                        null,
                        Stream.concat(
                                        role.authorities().stream(),
                                        scopes.stream().map(TokenScope::authority))
                                .toList());
    }

    public Profile profile() {
        return new Profile(email, fullName, role, false);
    }
}
