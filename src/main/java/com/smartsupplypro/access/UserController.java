package com.smartsupplypro.access;

import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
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
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(UserController.PATH)
@RequiredArgsConstructor
@Tag(name = "Users")
class UserController {
    static final String PATH = "/api/users";

    private final UserService users;

    @GetMapping
    List<UserResponse> listUsers() {
        return users.list();
    }

    @GetMapping("/{id}")
    UserResponse getUser(@PathVariable String id) {
        return users.get(id);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<UserResponse> createUser(@Valid @RequestBody UserRequest request, Write write) {
        return write.create(() -> users.create(request), PATH);
    }

    @PutMapping("/{id}")
    ResponseEntity<UserResponse> updateUser(
            @PathVariable String id,
            @Valid @RequestBody UserUpdate update,
            NamedFields named,
            ExpectedVersion expected,
            Write write) {
        return write.update(() -> users.update(id, update, named, expected));
    }

    @DeleteMapping("/{id}/sso-binding")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Lets the next single sign-on with this user's email bind the user anew")
    ResponseEntity<Void> clearSsoBinding(@PathVariable String id, Write write) {
        return write.delete(() -> users.unbind(id));
    }
}
