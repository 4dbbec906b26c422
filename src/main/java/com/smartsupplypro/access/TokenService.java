package com.smartsupplypro.access;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import java.time.Instant;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional
@RequiredArgsConstructor
class TokenService {
    private final TokenRepository tokens;
    private final Logins logins;
    private final BusinessCalendar calendar;

    @Transactional(readOnly = true)
    List<TokenResponse> list() {
        return tokens.findByOwnerOrderById(CurrentUser.email()).stream()
                .map(token -> TokenResponse.of(token, null))
                .toList();
    }

    @Transactional(readOnly = true)
    TokenResponse get(String id) {
        return TokenResponse.of(own(id), null);
    }

    TokenResponse create(TokenRequest request) {
        Instant now = calendar.now();
        Instant expiresAt = request.expiresAt() == null
                ? null
                : calendar.between(null, request.expiresAt()).until().minusMillis(1);
        if (expiresAt != null && !expiresAt.isAfter(now)) {
            throw InvalidRequestException.inField("expiresAt", Message.of("access.token.expiry.past"));
        }
        String secret = "ssp_" + Secrets.random(44);
        return TokenResponse.of(
                tokens.save(new ApiToken(CurrentUser.email(), request.name(), secret, now, expiresAt)), secret);
    }

    void revoke(String id) {
        tokens.delete(own(id));
        logins.refreshAfterCommit();
    }

    private ApiToken own(String id) {
        return tokens.findByIdAndOwner(Ids.TOKEN.parse(id), CurrentUser.email())
                .orElseThrow(() -> Ids.TOKEN.notFound(id));
    }
}
