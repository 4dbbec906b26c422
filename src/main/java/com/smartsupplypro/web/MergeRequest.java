package com.smartsupplypro.web;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotBlank;

public record MergeRequest(
        @Schema(description = "The duplicate, which will be deleted")
        @NotBlank(message = "{validation.merge.from.required}")
        @Text
        String fromId) {

    public void checkOtherThan(String survivorId) {
        if (fromId.equals(survivorId)) {
            throw InvalidRequestException.inField("fromId", Message.of("validation.merge.itself"));
        }
    }
}
