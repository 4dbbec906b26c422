package com.smartsupplypro.ledger.document;

import com.smartsupplypro.ledger.model.EntryView;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.totals.Flow;
import java.util.List;
import java.util.Map;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** What a document has added, in the order of its lines. Unless it was appended, {@code flows} say by how much the totals move. */
public record Posted(
        List<EntryView> entries,
        List<Long> transferIds,
        @With @Nullable Long revaluationId,
        @With Map<Reason, Flow> flows) {}
