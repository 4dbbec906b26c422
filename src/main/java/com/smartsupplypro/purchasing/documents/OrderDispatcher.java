package com.smartsupplypro.purchasing.documents;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.pdf.Wording;
import com.smartsupplypro.purchasing.orders.OrderQueries;
import com.smartsupplypro.purchasing.orders.OrderResponse;
import com.smartsupplypro.storage.Digests;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.web.RequestThreads;
import com.smartsupplypro.web.Write;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** Mails an order between two transactions, so that a slow mail server holds no connection and no lock. */
@Component
@RequiredArgsConstructor
class OrderDispatcher {
    private static final Duration PATIENCE = Duration.ofSeconds(40);
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(200);

    private final SendService sending;
    private final OrderQueries orders;
    private final OrderMailer mailer;
    private final RequestThreads threads;

    ResponseEntity<OrderResponse> send(
            String id, SendRequest request, Wording words, ExpectedVersion expected, Write write) {
        String signature = Digests.sha256(
                List.of(request, words.locale(), write.identity()).toString());
        Supplier<SendService.Claim> claiming = () -> sending.claim(id, request, signature, expected);
        if (write.isDryRun() || write.isRepeat()) {
            return write.update(() -> write.isDryRun() ? sending.finish(claiming.get()) : orders.get(id));
        }
        SendService.Claim claim = awaitTurn(() -> write.step(claiming));
        if (claim.turn() == SendService.Turn.GO) {
            try {
                threads.aside(
                        () -> mailer.send(new OrderDocument(claim.letter(), words), claim.to(), request.message()));
            } catch (RuntimeException e) {
                write.step(() -> sending.abandon(id));
                throw e;
            }
        }
        return write.update(() -> sending.finish(claim));
    }

    private SendService.Claim awaitTurn(Supplier<SendService.Claim> claiming) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        SendService.Claim claim = claiming.get();
        while (claim.turn() == SendService.Turn.WAIT) {
            if (System.nanoTime() - end > 0) {
                throw new BusinessStateException(
                        "purchasing.send.under.way", claim.letter().order().number());
            }
            threads.aside(() -> LockSupport.parkNanos(BETWEEN_LOOKS.toNanos()));
            claim = claiming.get();
        }
        return claim;
    }
}
