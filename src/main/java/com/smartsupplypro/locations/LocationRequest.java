package com.smartsupplypro.locations;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.smartsupplypro.validation.OnCreate;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Null;
import org.jspecify.annotations.Nullable;

@JsonIgnoreProperties({"path", "default", "heldBack"})
public record LocationRequest(
        @Null(groups = OnCreate.class, message = "{validation.id.on.create}") @Nullable
        String id,

        @Nullable Long version,

        @NotBlank(message = "{stock.location.name.required}") @Text
        String name,

        @Text(max = 64) @Nullable String code,
        @Text @Nullable String parentId,

        @Schema(description = "What lies in it or below it is never sold") @Nullable
        Boolean blocked) {

    public LocationRequest {
        blocked = Boolean.TRUE.equals(blocked);
    }
}
