package com.smartsupplypro.access;

import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;

/** An enabled user, as much of one as logging in needs. Without a hash, only single sign-on works. */
public record Login(
        String email, String fullName, Role role, @Nullable String passwordHash) {
    public Authentication authenticated() {
        return UsernamePasswordAuthenticationToken.authenticated(email, null, role.authorities());
    }

    public Profile profile() {
        return new Profile(email, fullName, role, false);
    }
}
