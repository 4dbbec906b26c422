package com.smartsupplypro.access;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.DuplicateResourceException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.keys.UniqueField;
import com.smartsupplypro.storage.keys.UniqueKeys;
import com.smartsupplypro.storage.keys.UniqueValues;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.Texts;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class UserValidator {
    private static final UniqueField<UserRequest> EMAIL =
            new UniqueField<>(AccountKeys.EMAIL, UserRequest::email, DuplicateResourceException::userEmail);

    private final UniqueKeys keys;
    private final AccountRepository accounts;

    UniqueValues<UserRequest> claimEmail(UserRequest request) {
        UniqueValues<UserRequest> unique = keys.wantedBy(List.of(request), List.of(EMAIL));
        unique.claim(request, null);
        return unique;
    }

    void checkUpdate(Account account, UserUpdate update, NamedFields named) {
        if (update.email() != null && !Texts.identity(update.email()).equals(account.getEmailKey())) {
            throw InvalidRequestException.inField("email", Message.of("access.user.email.fixed"));
        }
        refuseCleared("fullName", update.fullName(), named);
        refuseCleared("role", update.role(), named);
        refuseCleared("enabled", update.enabled(), named);
        boolean stepsDown =
                Boolean.FALSE.equals(update.enabled()) || (update.role() != null && update.role() != Role.ADMIN);
        if (stepsDown && account.administers() && accounts.countByRoleAndEnabledTrue(Role.ADMIN) == 1) {
            throw new BusinessStateException("access.user.last.administrator");
        }
    }

    private static void refuseCleared(String field, @Nullable Object value, NamedFields named) {
        if (value == null && named.names().contains(field)) {
            throw InvalidRequestException.requiredField(field);
        }
    }

    Account existing(String id) {
        return accounts.findOneById(Ids.USER.parse(id)).orElseThrow(() -> Ids.USER.notFound(id));
    }
}
