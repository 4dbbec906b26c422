package com.smartsupplypro.access.tokens;

import com.smartsupplypro.access.TokenScope;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.Expiry;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

record TokenRequest(
        @NotBlank(message = "{access.token.name.required}") @Text
        String name,

        @Schema(description = "A date alone lasts to that day's end") @Expiry @Nullable
        Moment expiresAt,

        @Schema(description = "What it is limited to. Without scopes it can do all that its owner can.")
        @Size(min = 1, max = 20, message = "{access.token.scopes.empty}")
        @Nullable
        List<@NotNull(message = "{access.token.scopes.empty}") TokenScope> scopes) {}
