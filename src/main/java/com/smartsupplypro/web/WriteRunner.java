package com.smartsupplypro.web;

import com.smartsupplypro.error.Warning;
import com.smartsupplypro.validation.Warnings;
import jakarta.persistence.EntityManager;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Set;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionCallback;

/** Runs a route's work in one transaction. */
@Component
@RequiredArgsConstructor
class WriteRunner {
    private final Writers writers;
    private final IdempotencyKeys keys;
    private final Warnings warnings;
    private final EntityManager entities;

    /** A warning rolls the work back. The database has its say before that, since errors come first. */
    <T> Supplier<T> warningOf(Set<Warning.Kind> kinds, Supplier<T> work) {
        return kinds.isEmpty()
                ? work
                : () -> warnings.asking(kinds, () -> {
                    T result = work.get();
                    entities.flush();
                    return result;
                });
    }

    /** A dry run is the real work, rolled back: it cannot disagree with the real call. */
    <T> ResponseEntity<T> rehearse(String uploadDigest, Supplier<ResponseEntity<T>> work) {
        ResponseEntity<T> answer = inTransaction(uploadDigest, transaction -> {
            transaction.setRollbackOnly();
            ResponseEntity<T> result = work.get();
            // The database has its say too.
            transaction.flush();
            return result;
        });
        return answer.hasBody() ? ResponseEntity.ok(answer.getBody()) : answer;
    }

    <T> ResponseEntity<T> commit(HttpServletRequest request, String uploadDigest, Supplier<ResponseEntity<T>> work) {
        IdempotencyKeys.Claim claim = keys.claimOf(request, uploadDigest);
        if (claim == null) {
            return inTransaction(uploadDigest, transaction -> work.get());
        }
        try {
            return inTransaction(uploadDigest, transaction -> keys.once(claim, work));
        } catch (IdempotencyKeys.AlreadyUsed e) {
            return inTransaction(uploadDigest, transaction -> keys.firstAnswer(claim));
        }
    }

    boolean isRepeat(HttpServletRequest request, String uploadDigest) {
        IdempotencyKeys.Claim claim = keys.claimOf(request, uploadDigest);
        return claim != null && keys.isUsed(claim);
    }

    <T> T step(Supplier<T> work) {
        return writers.repeatable(transaction -> work.get());
    }

    // An import uses up its rows as it stores them.
    private <T> T inTransaction(String uploadDigest, TransactionCallback<T> work) {
        return uploadDigest.isEmpty() ? writers.repeatable(work) : writers.once(work);
    }
}
