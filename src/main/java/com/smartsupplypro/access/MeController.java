package com.smartsupplypro.access;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import jakarta.validation.Valid;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/me")
@RequiredArgsConstructor
@Tag(name = "Login")
class MeController {
    private final Logins logins;
    private final OwnPasswordValidator validator;
    private final UserService users;

    @GetMapping
    Profile getProfile() {
        String email = CurrentUser.email();
        return new Profile(
                email,
                logins.byEmail(email).map(Login::fullName).orElse(email),
                CurrentUser.role(),
                CurrentUser.isGuest());
    }

    @GetMapping("/authorities")
    List<String> listAuthorities() {
        return CurrentUser.authorities();
    }

    @PutMapping("/password")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Changes the caller's password and ends their other sessions")
    void changePassword(@Valid @RequestBody PasswordChange change, HttpServletRequest request) {
        validator.checkCurrent(change.currentPassword(), request.getRemoteAddr());
        HttpSession session = request.getSession(false);
        users.setPassword(CurrentUser.email(), change.newPassword(), session == null ? "" : session.getId());
    }
}
