package com.smartsupplypro.access;

import com.smartsupplypro.validation.CrossField;
import com.smartsupplypro.validation.Verbatim;
import jakarta.validation.GroupSequence;
import jakarta.validation.constraints.NotEmpty;

@PasswordConfirmed(groups = CrossField.class)
@GroupSequence({PasswordChange.class, CrossField.class})
record PasswordChange(
        @NotEmpty(message = "{access.password.required}") @Verbatim
        String currentPassword,

        @NotEmpty(message = "{access.password.required}") @NewPassword @Verbatim
        String newPassword,

        @NotEmpty(message = "{access.password.required}") @Verbatim
        String confirmPassword) {
    @Override
    public String toString() {
        return "PasswordChange";
    }
}
