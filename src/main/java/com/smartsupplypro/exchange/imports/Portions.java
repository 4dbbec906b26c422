package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.storage.Chunks;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Stores a file's rows a portion at a time, and lets go of each portion's entities. Their rows stay locked. */
@Component
@RequiredArgsConstructor
public class Portions {
    private final EntityManager entities;

    /** The work must flush what it changes. */
    public <T> void store(List<T> rows, ImportJob job, Consumer<List<T>> work) {
        int done = 0;
        for (List<T> portion : Chunks.of(rows, ImportJob.ROWS_AT_ONCE)) {
            job.report(done, rows.size());
            work.accept(portion);
            entities.clear();
            done += portion.size();
        }
        job.report(done, rows.size());
    }
}
