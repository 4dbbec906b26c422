package com.smartsupplypro.events.webhooks;

import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.OnCreate;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.security.Principal;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.annotation.Validated;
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
@RequestMapping(WebhookController.PATH)
@RequiredArgsConstructor
@Tag(name = "Events")
class WebhookController {
    static final String PATH = "/api/webhooks";

    private final WebhookService service;

    @GetMapping
    List<WebhookResponse> listWebhooks() {
        return service.list();
    }

    @GetMapping("/{id}")
    WebhookResponse getWebhook(@PathVariable String id) {
        return service.get(id);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Its answer holds the secret, once, so it takes no Idempotency-Key")
    ResponseEntity<WebhookResponse> createWebhook(
            @Validated(OnCreate.class) @RequestBody WebhookRequest request, Principal user, Write write) {
        write.refuseIdempotencyKey();
        service.checkAddress(null, request);
        return write.create(
                () -> {
                    WebhookResponse created = service.create(request, user.getName());
                    return write.isDryRun() ? created.withSecret(null) : created;
                },
                PATH);
    }

    @PutMapping("/{id}")
    ResponseEntity<WebhookResponse> updateWebhook(
            @PathVariable String id,
            @Valid @RequestBody WebhookRequest request,
            NamedFields named,
            ExpectedVersion expected,
            Write write) {
        service.checkAddress(id, request);
        return write.update(() -> service.update(id, request, named, expected));
    }

    @PostMapping("/{id}/secret")
    @Operation(summary = "Makes a new secret, and answers it once. The former one signs beside it for a day.")
    ResponseEntity<WebhookResponse> renewWebhookSecret(@PathVariable String id, ExpectedVersion expected, Write write) {
        write.refuseIdempotencyKey();
        return write.update(() -> {
            WebhookResponse renewed = service.renewSecret(id, expected);
            return write.isDryRun() ? renewed.withSecret(null) : renewed;
        });
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    ResponseEntity<Void> deleteWebhook(@PathVariable String id, ExpectedVersion expected, Write write) {
        return write.delete(() -> service.delete(id, expected));
    }

    @GetMapping("/{id}/deliveries")
    @Operation(summary = "The last 1000 attempts, newest first")
    Page<Delivery> listDeliveries(@PathVariable String id, @ParameterObject Paging paging) {
        return service.deliveries(id, paging);
    }

    @PostMapping("/{id}/test")
    @Operation(summary = "Sends a ping, and answers with the attempt. A dry run sends nothing, and has no body.")
    ResponseEntity<Delivery> testWebhook(@PathVariable String id, Principal user, Write write) {
        if (write.isDryRun() || write.isRepeat()) {
            service.get(id);
            return write.run(() -> ResponseEntity.ok().build());
        }
        Delivery attempt = service.ping(id, user.getName());
        return write.run(() -> ResponseEntity.ok(service.record(id, attempt)));
    }
}
