package com.smartsupplypro.events.webhooks;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.storage.locks.StoreLocks;
import java.net.UnknownHostException;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class WebhookValidator {
    /** Each may need a thread and a connection of its own. */
    static final int MOST = 100;

    private final Destinations destinations;
    private final WebhookStore store;
    private final StoreLocks locks;

    /** It asks the name service, so it belongs in no transaction. */
    void checkAddress(String url) {
        String host = Endpoint.of(url).orElseThrow().host();
        try {
            destinations.resolve(host);
        } catch (Destinations.Internal e) {
            throw InvalidRequestException.inField("url", Message.of("events.webhook.url.internal", host));
        } catch (UnknownHostException e) {
            // Its receiver may not exist yet, and each call checks again.
        }
    }

    void checkRoom() {
        locks.acquire(StoreLocks.Name.WEBHOOKS);
        if (store.all().size() >= MOST) {
            throw new BusinessStateException("events.webhook.too.many", MOST);
        }
    }
}
