package com.smartsupplypro.access;

import com.smartsupplypro.storage.VersionedEntity;
import com.smartsupplypro.validation.Texts;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.Objects;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.NoArgsConstructor;
import org.jspecify.annotations.Nullable;

@Getter
@Entity
@NoArgsConstructor(access = AccessLevel.PROTECTED)
class Account extends VersionedEntity {

    private String email;
    private String emailKey;
    private String fullName;

    @Enumerated(EnumType.STRING)
    private Role role;

    private @Nullable String passwordHash;
    private @Nullable String ssoIssuer;
    private @Nullable String ssoSubject;
    private boolean enabled = true;
    private Instant createdAt;

    Account(String email, String fullName, Role role, Instant now) {
        this.email = email;
        this.emailKey = Texts.identity(email);
        this.fullName = fullName;
        this.role = role;
        this.createdAt = now;
    }

    void apply(UserUpdate update) {
        fullName = Objects.requireNonNullElse(update.fullName(), fullName);
        role = Objects.requireNonNullElse(update.role(), role);
        enabled = Objects.requireNonNullElse(update.enabled(), enabled);
    }

    void changePassword(@Nullable String hash) {
        passwordHash = hash;
    }

    /** The first identity that comes is kept. */
    void bindTo(String issuer, String subject) {
        if (ssoIssuer == null) {
            ssoIssuer = issuer;
            ssoSubject = subject;
        }
    }

    boolean isBoundTo(String issuer, String subject) {
        return issuer.equals(ssoIssuer) && subject.equals(ssoSubject);
    }

    void unbind() {
        ssoIssuer = null;
        ssoSubject = null;
    }

    void disable() {
        enabled = false;
    }

    boolean administers() {
        return enabled && role == Role.ADMIN;
    }
}
