package com.smartsupplypro.exchange.uploads;

import com.smartsupplypro.exchange.imports.ImportJob;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;

/** Sends an import's progress from a thread of its own, so that the transaction never waits for the client. */
@RequiredArgsConstructor
final class ProgressLines implements AutoCloseable {
    private final Consumer<ImportJob.Progress> client;
    private final ExecutorService sender = Executors.newSingleThreadExecutor();
    private CompletableFuture<Void> sent = CompletableFuture.completedFuture(null);

    /** Throws once the client has left, which rolls the import back. */
    void report(ImportJob.Progress progress) {
        if (sent.isCompletedExceptionally()) {
            throw new UncheckedIOException(new IOException("The client has left"));
        }
        sent = sent.thenRunAsync(() -> client.accept(progress), sender);
    }

    /** Returns when the answer is the caller's to write again. */
    @Override
    public void close() {
        sent.exceptionally(clientHasLeft -> null).join();
        sender.shutdown();
    }
}
