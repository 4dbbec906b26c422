package com.smartsupplypro.access.tokens;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.access.Logins;
import com.smartsupplypro.access.Secrets;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import jakarta.validation.Valid;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@RequiredArgsConstructor
@Publishes({"token.created", "token.deleted"})
class TokenService {
    private final TokenRepository tokens;
    private final TokenValidator validator;
    private final TokenMapper mapper;
    private final Logins logins;
    private final BusinessCalendar calendar;
    private final Events events;

    @Transactional(readOnly = true)
    List<TokenResponse> list() {
        return tokens.findByOwnerOrderById(CurrentUser.email()).stream()
                .map(mapper::toResponse)
                .toList();
    }

    @Transactional(readOnly = true)
    TokenResponse get(String id) {
        return mapper.toResponse(tokens.findByIdAndOwner(Ids.TOKEN.parse(id), CurrentUser.email())
                .orElseThrow(() -> Ids.TOKEN.notFound(id)));
    }

    TokenResponse create(@Valid TokenRequest request) {
        String secret = "ssp_" + Secrets.random(44);
        TokenResponse token = mapper.toResponse(tokens.save(
                new ApiToken(CurrentUser.email(), request, secret, calendar.now(), validator.checkedExpiry(request))));
        events.changed("token.created", token.id(), token.name(), Changes.between(null, token));
        return token.withToken(secret);
    }

    void revoke(String id) {
        ApiToken token = tokens.findLockedByIdAndOwner(Ids.TOKEN.parse(id), CurrentUser.email())
                .orElseThrow(() -> Ids.TOKEN.notFound(id));
        events.changed("token.deleted", id, token.getName(), Changes.between(mapper.toResponse(token), null));
        tokens.delete(token);
        logins.refreshAfterCommit();
    }
}
