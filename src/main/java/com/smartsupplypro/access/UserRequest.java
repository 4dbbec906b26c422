package com.smartsupplypro.access;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.smartsupplypro.validation.EmailAddress;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.Verbatim;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import org.jspecify.annotations.Nullable;

@JsonIgnoreProperties({"version", "hasPassword", "createdAt", "ssoIssuer"})
record UserRequest(
        @Null(message = "{validation.id.on.create}") @Nullable
        String id,

        @NotBlank(message = "{access.user.email.required}") @Text @EmailAddress
        String email,

        @NotBlank(message = "{access.user.name.required}") @Text
        String fullName,

        @NotNull(message = "{access.user.role.required}") Role role,
        @Nullable Boolean enabled,

        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @NewPassword @Verbatim @Nullable
        String password) {
    @Override
    public String toString() {
        return "UserRequest";
    }
}
