package com.smartsupplypro.purchasing.documents;

import com.smartsupplypro.validation.EmailAddress;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

record SendRequest(
        @Schema(description = "The supplier's address, if absent") @Text @EmailAddress @Nullable
        String to,

        @Schema(description = "Takes the place of the standard text") @Text(max = Text.LONG, multiline = true) @Nullable
        String message,

        @Schema(description = "Of the mail and its PDF, such as de; the request's, if absent") @Text @Nullable
        String language) {
    static final SendRequest PLAIN = new SendRequest(null, null, null);
}
