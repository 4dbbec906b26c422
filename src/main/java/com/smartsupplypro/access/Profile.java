package com.smartsupplypro.access;

import io.swagger.v3.oas.annotations.media.Schema;

public record Profile(
        String email,
        String fullName,
        Role role,

        @Schema(description = "Nobody is logged in, and the store is an open demo")
        boolean guest) {}
