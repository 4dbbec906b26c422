package com.smartsupplypro.access;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.concurrent.DelegatingSecurityContextRunnable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;

/** Who is acting on this thread. */
public final class CurrentUser {
    private CurrentUser() {}

    public static String email() {
        return authentication().getName();
    }

    /** For work that no request has asked for. */
    public static void actAs(String email, Runnable work) {
        SecurityContext context =
                new SecurityContextImpl(UsernamePasswordAuthenticationToken.authenticated(email, null, List.of()));
        new DelegatingSecurityContextRunnable(work, context).run();
    }

    static List<String> authorities() {
        return AuthorityUtils.authorityListToSet(authentication().getAuthorities()).stream()
                .filter(name -> name.startsWith("ROLE_"))
                .sorted()
                .toList();
    }

    static boolean isGuest() {
        return authentication() instanceof AnonymousAuthenticationToken;
    }

    public static Role role() {
        List<String> held = authorities();
        return Arrays.stream(Role.values())
                .filter(role -> held.contains("ROLE_" + role))
                .max(Comparator.naturalOrder())
                .orElse(Role.VIEWER);
    }

    static Authentication authentication() {
        return Objects.requireNonNull(SecurityContextHolder.getContext().getAuthentication());
    }
}
