package com.smartsupplypro.access.tokens;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.access.Logins;
import com.smartsupplypro.access.Secrets;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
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
@Publishes({"token.created", "token.deleted"})
class TokenService {
    private final TokenRepository tokens;
    private final Logins logins;
    private final BusinessCalendar calendar;
    private final Events events;

    @Transactional(readOnly = true)
    List<TokenResponse> list() {
        return tokens.ownedBy(CurrentUser.email()).stream()
                .map(token -> TokenResponse.of(token, null))
                .toList();
    }

    @Transactional(readOnly = true)
    TokenResponse get(String id) {
        return TokenResponse.of(own(id), null);
    }

    TokenResponse create(TokenRequest request) {
        Instant now = calendar.now();
        Instant expiresAt = request.expiresAt() == null ? null : calendar.endOf(request.expiresAt());
        if (expiresAt != null && !expiresAt.isAfter(now)) {
            throw InvalidRequestException.inField("expiresAt", Message.of("access.token.expiry.past"));
        }
        String secret = "ssp_" + Secrets.random(44);
        ApiToken token = tokens.add(new ApiToken(CurrentUser.email(), request.name(), secret, now, expiresAt));
        TokenResponse shown = TokenResponse.of(token, null);
        events.changed("token.created", shown.id(), shown.name(), Changes.between(null, shown));
        return TokenResponse.of(token, secret);
    }

    void revoke(String id) {
        ApiToken token = own(id);
        events.changed("token.deleted", id, token.getName(), Changes.between(TokenResponse.of(token, null), null));
        tokens.remove(token);
        logins.refreshAfterCommit();
    }

    private ApiToken own(String id) {
        return tokens.find(Ids.TOKEN.parse(id), CurrentUser.email()).orElseThrow(() -> Ids.TOKEN.notFound(id));
    }
}
