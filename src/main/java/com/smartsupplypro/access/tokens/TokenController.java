package com.smartsupplypro.access.tokens;

import com.smartsupplypro.web.Responses;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Takes no {@code Write}: an idempotency key would store the answer, and the token with it. */
@RestController
@RequestMapping(TokenController.PATH)
@RequiredArgsConstructor
@Tag(name = "Tokens")
class TokenController {
    static final String PATH = "/api/tokens";

    private final TokenService tokens;

    @GetMapping
    List<TokenResponse> listTokens() {
        return tokens.list();
    }

    @GetMapping("/{id}")
    TokenResponse getToken(@PathVariable String id) {
        return tokens.get(id);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<TokenResponse> createToken(@Valid @RequestBody TokenRequest request) {
        TokenResponse token = tokens.create(request);
        return Responses.createdAt(PATH, token.id()).body(token);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revokeToken(@PathVariable String id) {
        tokens.revoke(id);
    }
}
