package com.smartsupplypro.exchange.upsert;

import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.error.Warning;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.items.ItemBatches;
import com.smartsupplypro.stock.items.Permissions;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.keys.SimilarNames;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.SameId;
import com.smartsupplypro.validation.Warnings;
import jakarta.validation.Valid;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@RequiredArgsConstructor
class UpsertService {
    private final StoreLocks locks;
    private final UpsertValidator validator;
    private final ItemBatches batches;
    private final SimilarNames similar;
    private final Warnings warnings;

    UpsertRequest.UpsertResult upsert(
            @Valid UpsertRequest request, NamedFields named, UpsertRequest.UpsertOptions options) {
        // Two that bring the same new SKU take turns, and the second finds it stored.
        locks.acquire(StoreLocks.Name.IMPORTS);
        List<UpsertValidator.Line> lines = validator.checked(request.items(), named);
        List<Long> stored = lines.stream()
                .map(UpsertValidator.Line::id)
                .filter(Objects::nonNull)
                .toList();
        Run run = new Run(
                Boolean.TRUE.equals(options.counts()),
                similar.among(
                        "item",
                        lines.stream()
                                .filter(line -> line.id() == null)
                                .<@Nullable String>map(line -> line.request().name())));
        Iterator<Long> created = batches.edit(
                        request.items(),
                        stored,
                        new Permissions(false, options.moveHistory()),
                        batch -> validator.attemptAll(lines, line -> run.store(line, batch)))
                .iterator();
        run.raised.forEach(warnings::raise);
        return new UpsertRequest.UpsertResult(
                lines.size() - stored.size(),
                run.updated,
                stored.size() - run.updated,
                lines.stream()
                        .map(line -> Ids.ITEM.format(Objects.requireNonNullElseGet(line.id(), created::next)))
                        .toList(),
                run.quantitiesIgnored);
    }

    @RequiredArgsConstructor
    private final class Run {
        private final boolean counts;
        private final Map<String, Warning> alike;
        private final List<Warning> raised = new ArrayList<>();
        private int updated;
        private int quantitiesIgnored;

        void store(UpsertValidator.Line line, ItemBatches.ItemBatch batch) {
            if (line.id() == null) {
                batch.create(line.request());
                Optional.ofNullable(alike.get(line.request().name())).ifPresent(warnings::raise);
            } else {
                updated += update(Ids.ITEM.format(line.id()), line, batch) ? 1 : 0;
            }
            warnings.drain().forEach(warning -> raised.add(warning.under(line.path())));
        }

        private boolean update(String id, UpsertValidator.Line line, ItemBatches.ItemBatch batch) {
            ItemRequest request = line.request();
            SameId.check(id, request.id());
            boolean changed = batch.updateAsListed(id, request, line.named()).any();
            Quantity quantity = request.quantity();
            if (quantity == null || quantity.equals(batch.get(id).getQuantity())) {
                return changed;
            } else if (counts) {
                batch.get(id).checkDecimals("quantity", quantity);
                return batch.count(id, quantity, Placement.NONE) || changed;
            }
            quantitiesIgnored++;
            return changed;
        }
    }
}
