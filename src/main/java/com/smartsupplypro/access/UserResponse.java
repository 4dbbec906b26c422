package com.smartsupplypro.access;

import java.time.Instant;

record UserResponse(
        String id, String email, String fullName, Role role, boolean enabled, boolean hasPassword, Instant createdAt) {}
