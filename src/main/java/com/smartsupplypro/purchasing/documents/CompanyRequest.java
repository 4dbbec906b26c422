package com.smartsupplypro.purchasing.documents;

import com.smartsupplypro.validation.EmailAddress;
import com.smartsupplypro.validation.Text;
import jakarta.validation.constraints.NotBlank;
import org.jspecify.annotations.Nullable;

public record CompanyRequest(
        @Nullable Long version,

        @NotBlank(message = "{purchasing.company.name.required}") @Text
        String name,

        @Text(max = Text.LONG, multiline = true) @Nullable String address,
        @Text @EmailAddress @Nullable String email,
        @Text @Nullable String phone,
        @Text @Nullable String taxId) {}
