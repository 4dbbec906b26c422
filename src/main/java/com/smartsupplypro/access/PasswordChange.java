package com.smartsupplypro.access;

import com.smartsupplypro.validation.Coherent;
import com.smartsupplypro.validation.CrossField;
import com.smartsupplypro.validation.Verbatim;
import com.smartsupplypro.validation.Verdict;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.GroupSequence;
import jakarta.validation.constraints.NotEmpty;

@Coherent(rule = "confirmPassword must equal newPassword.", groups = CrossField.class)
@GroupSequence({PasswordChange.class, CrossField.class})
record PasswordChange(
        @NotEmpty(message = "{access.password.required}") @Verbatim
        String currentPassword,

        @NotEmpty(message = "{access.password.required}") @NewPassword @Verbatim
        String newPassword,

        @NotEmpty(message = "{access.password.required}") @Verbatim
        String confirmPassword)
        implements Coherent.Parts {

    @Override
    public boolean fit(ConstraintValidatorContext context) {
        return newPassword.equals(confirmPassword)
                || Verdict.rejectField(context, "confirmPassword", "{access.password.confirmation.mismatch}");
    }

    @Override
    public String toString() {
        return "PasswordChange";
    }
}
