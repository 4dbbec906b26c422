package com.smartsupplypro.access;

import com.smartsupplypro.web.Versioned;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

record UserResponse(
        String id,
        long version,
        String email,
        String fullName,
        Role role,
        boolean enabled,
        boolean hasPassword,
        Instant createdAt,

        @Schema(description = "The provider whose identity the user is bound to") @Nullable
        String ssoIssuer)
        implements Versioned {}
