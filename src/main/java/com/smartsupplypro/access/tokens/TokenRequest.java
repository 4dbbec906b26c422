package com.smartsupplypro.access.tokens;

import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.Expiry;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotBlank;
import org.jspecify.annotations.Nullable;

record TokenRequest(
        @NotBlank(message = "{access.token.name.required}") @Text
        String name,

        @Schema(description = "A date alone lasts to that day's end") @Expiry @Nullable
        Moment expiresAt) {}
