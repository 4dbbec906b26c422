package com.smartsupplypro.access.login;

import com.smartsupplypro.access.Login;
import com.smartsupplypro.access.Logins;
import com.smartsupplypro.access.Profile;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.Verbatim;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.web.authentication.WebAuthenticationDetails;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
@Tag(name = "Login")
class LoginController {
    private final PasswordLogin passwords;
    private final Logins logins;
    private final SessionLogins sessions;
    private final Providers providers;
    private final ReturnAddresses addresses;

    record Credentials(
            @NotBlank(message = "{access.user.email.required}") @Text
            String email,

            @NotEmpty(message = "{access.password.required}") @Verbatim
            String password) {
        @Override
        public String toString() {
            return "Credentials";
        }
    }

    @PostMapping("/api/auth/login")
    @SecurityRequirements
    @Operation(summary = "Starts a session and sets its cookie")
    Profile logIn(@Valid @RequestBody Credentials credentials, HttpServletRequest request) {
        UsernamePasswordAuthenticationToken attempt =
                UsernamePasswordAuthenticationToken.unauthenticated(credentials.email(), credentials.password());
        attempt.setDetails(new WebAuthenticationDetails(request));
        Login login = logins.byEmail(passwords.authenticate(attempt).getName())
                .orElseThrow(() -> new BadCredentialsException("Disabled meanwhile"));
        sessions.begin(login, request);
        return login.profile();
    }

    @PostMapping("/api/auth/logout")
    @SecurityRequirements
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void logOut(HttpServletRequest request) {
        sessions.end(request);
    }

    @PostMapping("/logout")
    @Hidden
    ResponseEntity<Void> logOutOfPage(HttpServletRequest request) {
        sessions.end(request);
        return ResponseEntity.status(HttpStatus.FOUND)
                .header(HttpHeaders.LOCATION, addresses.wantedBy(request).orElse("/login"))
                .build();
    }

    @GetMapping("/api/auth/providers")
    @SecurityRequirements
    @Operation(summary = "The single sign-on providers that are configured")
    List<Providers.LoginProvider> listLoginProviders() {
        return providers.list();
    }
}
