package com.smartsupplypro.locations;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.smartsupplypro.validation.OnCreate;
import com.smartsupplypro.validation.Text;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Null;
import org.jspecify.annotations.Nullable;

@JsonIgnoreProperties({"path", "default"})
public record LocationRequest(
        @Null(groups = OnCreate.class, message = "{validation.id.on.create}") @Nullable
        String id,

        @Nullable Long version,

        @NotBlank(message = "{stock.location.name.required}") @Text
        String name,

        @Text(max = 64) @Nullable String code,
        @Text @Nullable String parentId) {}
