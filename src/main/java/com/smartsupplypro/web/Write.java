package com.smartsupplypro.web;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.error.Warning;
import com.smartsupplypro.i18n.Message;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Set;
import java.util.function.Supplier;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;

/** A route that takes this argument, and does its work through it, honours dry runs, warnings and idempotency keys. */
@RequiredArgsConstructor(access = AccessLevel.PACKAGE)
public final class Write {
    private final WriteRunner runner;
    private final HttpServletRequest request;
    private final boolean dryRun;
    private final Set<Warning.Kind> warnOf;
    private final String uploadDigest;

    /** For a body that is no JSON: what makes it the same request. */
    public Write ofUpload(String digest) {
        return new Write(runner, request, dryRun, warnOf, digest);
    }

    /** Without warnings too. */
    public Write asDryRun() {
        return new Write(runner, request, true, Set.of(), uploadDigest);
    }

    public boolean isDryRun() {
        return dryRun;
    }

    /** Whether its idempotency key has been used, so that {@link #run} will not do its work. */
    public boolean isRepeat() {
        return runner.isRepeat(request, uploadDigest);
    }

    /** For a route whose answer holds a secret, which a key would store. */
    public void refuseIdempotencyKey() {
        if (request.getHeader(IdempotencyKeys.HEADER) != null) {
            throw InvalidRequestException.inField(IdempotencyKeys.HEADER, Message.of("error.idempotency.key.secret"));
        }
    }

    /** The caller and the idempotency key, if there is one. */
    public String identity() {
        return IdempotencyKeys.identityOf(request);
    }

    /** Commits at once, in a dry run too. For a route that has to leave the store between two transactions. */
    public <T> T step(Supplier<T> work) {
        return runner.step(work);
    }

    /** Except for an upload, the work may be rolled back and run again. */
    public <T> ResponseEntity<T> run(Supplier<ResponseEntity<T>> work) {
        Supplier<ResponseEntity<T>> heeding = runner.warningOf(warnOf, work);
        return dryRun ? runner.rehearse(uploadDigest, heeding) : runner.commit(request, uploadDigest, heeding);
    }

    public <T extends Versioned> ResponseEntity<T> create(Supplier<T> work, String collection) {
        return run(() -> Responses.created(collection, work.get()));
    }

    public <T extends Versioned> ResponseEntity<T> update(Supplier<T> work) {
        return run(() -> Responses.ok(work.get()));
    }

    /** 201 for what has no address of its own. */
    public <T> ResponseEntity<T> append(Supplier<T> work) {
        return run(() -> ResponseEntity.status(HttpStatus.CREATED).body(work.get()));
    }

    public ResponseEntity<Void> delete(Runnable work) {
        return run(() -> {
            work.run();
            return ResponseEntity.noContent().build();
        });
    }
}
