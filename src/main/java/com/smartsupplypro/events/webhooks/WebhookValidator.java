package com.smartsupplypro.events.webhooks;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.storage.Ids;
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
    private final WebhookRepository webhooks;
    private final StoreLocks locks;

    Webhook existing(String id) {
        return webhooks.findOneById(Ids.WEBHOOK.parse(id)).orElseThrow(() -> Ids.WEBHOOK.notFound(id));
    }

    Webhook lockExisting(String id) {
        return webhooks.findLockedById(Ids.WEBHOOK.parse(id)).orElseThrow(() -> Ids.WEBHOOK.notFound(id));
    }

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
        if (webhooks.count() >= MOST) {
            throw new BusinessStateException("events.webhook.too.many", MOST);
        }
    }
}
