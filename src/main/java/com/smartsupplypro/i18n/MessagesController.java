package com.smartsupplypro.i18n;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Locale;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
@Tag(name = "Service")
class MessagesController {
    private final Catalog catalog;

    @GetMapping("/api/messages")
    @SecurityRequirements
    @Operation(summary = "Every message key with its text in the request's language")
    Map<String, String> listMessages(Locale locale) {
        return catalog.texts(locale.getLanguage());
    }
}
