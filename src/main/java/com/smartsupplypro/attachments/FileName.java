package com.smartsupplypro.attachments;

import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.Texts;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record FileName(
        @Schema(description = "That of the form's file, if absent") @Text @Nullable
        String name) {
    /** Without the folders that some browsers send. */
    static FileName ofForm(@Nullable String given) {
        return new FileName(
                given == null
                        ? null
                        : Texts.clean(given.substring(Math.max(given.lastIndexOf('/'), given.lastIndexOf('\\')) + 1)));
    }
}
