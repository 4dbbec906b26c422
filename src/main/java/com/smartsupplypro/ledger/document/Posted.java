package com.smartsupplypro.ledger.document;

import com.smartsupplypro.ledger.model.EntryView;
import java.util.List;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** What a document has added, in the order of its lines. */
public record Posted(
        List<EntryView> entries,
        List<Long> transferIds,
        @With @Nullable Long revaluationId) {}
