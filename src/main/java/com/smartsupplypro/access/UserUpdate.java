package com.smartsupplypro.access;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.Verbatim;
import org.jspecify.annotations.Nullable;

/** What is absent stays. The email names the user in the ledger, so it may be repeated but not changed. */
@JsonIgnoreProperties({"hasPassword", "createdAt", "ssoIssuer"})
record UserUpdate(
        @Nullable String id,
        @Nullable Long version,
        @Text @Nullable String email,
        @Text @Nullable String fullName,
        @Nullable Role role,
        @Nullable Boolean enabled,

        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @NewPassword @Verbatim @Nullable
        String password) {
    @Override
    public String toString() {
        return "UserUpdate";
    }
}
