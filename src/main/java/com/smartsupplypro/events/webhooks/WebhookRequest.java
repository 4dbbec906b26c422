package com.smartsupplypro.events.webhooks;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.smartsupplypro.events.KnownType;
import com.smartsupplypro.validation.OnCreate;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@JsonIgnoreProperties({"failures", "failingSince", "nextAttemptAt", "createdBy", "createdAt"})
record WebhookRequest(
        @Null(groups = OnCreate.class, message = "{validation.id.on.create}") @Nullable
        String id,

        @Nullable Long version,

        @NotBlank(message = "{events.webhook.url.required}") @Text(max = Text.LONG) @WebhookUrl
        String url,

        @Schema(description = "None means all") @Size(max = 100, message = "{error.limit.lines}") @Nullable
        List<@NotNull(message = "{events.type.unknown}") @KnownType String> types,

        @Nullable Boolean enabled) {
    WebhookRequest {
        types = Objects.requireNonNullElse(types, List.of());
        enabled = Objects.requireNonNullElse(enabled, true);
    }
}
