package com.smartsupplypro.access.tokens;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.time.BusinessCalendar;
import java.time.Instant;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class TokenValidator {
    private final BusinessCalendar calendar;

    @Nullable
    Instant checkedExpiry(TokenRequest request) {
        Instant expiresAt = request.expiresAt() == null ? null : calendar.endOf(request.expiresAt());
        if (expiresAt != null && !expiresAt.isAfter(calendar.now())) {
            throw InvalidRequestException.inField("expiresAt", Message.of("access.token.expiry.past"));
        }
        return expiresAt;
    }
}
