package com.smartsupplypro.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionCallback;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs a route's work in one transaction. */
@Component
class WriteRunner {
    private final TransactionTemplate transactions;
    private final IdempotencyKeys keys;
    private final Semaphore writers;

    WriteRunner(
            TransactionTemplate transactions,
            IdempotencyKeys keys,
            @Value("${spring.datasource.hikari.maximum-pool-size}") int connections) {
        this.transactions = transactions;
        this.keys = keys;
        // Writers who wait for a locked row hold a connection. They must leave some to the readers.
        writers = new Semaphore(Math.max(1, connections * 2 / 3), true);
    }

    /** A dry run is the real work, rolled back: it cannot disagree with the real call. */
    <T> ResponseEntity<T> rehearse(Supplier<ResponseEntity<T>> work) {
        ResponseEntity<T> answer = inTransaction(transaction -> {
            transaction.setRollbackOnly();
            return work.get();
        });
        return answer.hasBody() ? ResponseEntity.ok(answer.getBody()) : answer;
    }

    <T> ResponseEntity<T> commit(HttpServletRequest request, String uploadDigest, Supplier<ResponseEntity<T>> work) {
        IdempotencyKeys.Claim claim = keys.claimOf(request, uploadDigest);
        if (claim == null) {
            return inTransaction(transaction -> work.get());
        }
        try {
            return inTransaction(transaction -> keys.once(claim, work));
        } catch (IdempotencyKeys.AlreadyUsed e) {
            return inTransaction(transaction -> keys.firstAnswer(claim));
        }
    }

    private <T> T inTransaction(TransactionCallback<T> work) {
        writers.acquireUninterruptibly();
        try {
            return Objects.requireNonNull(transactions.execute(work));
        } finally {
            writers.release();
        }
    }
}
