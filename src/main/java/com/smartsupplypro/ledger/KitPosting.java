package com.smartsupplypro.ledger;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.ledger.EntryWriters.EntryWriter;
import com.smartsupplypro.ledger.document.Blame;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.model.KitPart;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.time.Position;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import lombok.RequiredArgsConstructor;

/** Drafts the entries for one document's movements of kits. */
@RequiredArgsConstructor
final class KitPosting {
    private final Drafts drafts;
    private final Timeline timeline;
    private final EntryFactory factory;
    private final EntryWriter writer;
    private final LowPrices lowPrices;
    private final Kits kits;
    private final Map<Item, List<Kits.Content>> recipes = new HashMap<>();
    private long entries;

    void move(StockLine.Movement line, Blame blame) {
        List<Kits.Content> contents = contentsOf(line);
        move(
                line,
                movementsOf(line, contents),
                blame,
                (refusal, part) -> Kits.inKits(refusal, line, contents.get(part)));
    }

    void move(StockLine.KitMovement line, Blame blame) {
        move(line.kit(), line.parts(), blame, (refusal, part) -> refusal);
    }

    private void move(
            StockLine.Movement line,
            List<StockLine.Movement> parts,
            Blame blame,
            BiFunction<BusinessStateException, Integer, BusinessStateException> wording) {
        List<Long> ids = parts.stream().map(part -> factory.nextId()).toList();
        Instant time = timeline.timeOfAll(parts.stream().map(StockLine.Movement::item), line.occurredAt(), ids.get(0));
        KitPart kit = new KitPart(line.item().getId(), ids.get(0), line.change().abs());
        lowPrices.watch(line, ids, blame);
        for (int i = 0; i < parts.size(); i++) {
            StockLine.Movement part = parts.get(i)
                    .withOccurredAt(line.occurredAt())
                    .withReference(line.reference())
                    .withNote(line.note())
                    .withSale(line.sale());
            try {
                drafts.move(part, new Position(time, ids.get(i)), null, blame);
            } catch (BusinessStateException e) {
                throw wording.apply(e, i);
            }
            writer.noteKit(ids.get(i), kit, line.sale());
        }
    }

    List<StockLine.Movement> partsOf(StockLine.Movement line) {
        return movementsOf(line, contentsOf(line));
    }

    private List<Kits.Content> contentsOf(StockLine.Movement line) {
        kits.check(line);
        String sale = line.returnOf();
        if (sale != null || !recipes.containsKey(line.item())) {
            factory.dropIds();
        }
        List<Kits.Content> contents =
                sale == null ? recipes.computeIfAbsent(line.item(), kits::byRecipe) : kits.soldWith(line.item(), sale);
        entries += contents.size();
        RowLimit.checkWrite(entries);
        Kits.checkLotsAreKnown(line, contents);
        return contents;
    }

    private static List<StockLine.Movement> movementsOf(StockLine.Movement line, List<Kits.Content> contents) {
        return contents.stream()
                .map(content -> {
                    Quantity quantity = content.item()
                            .needed(content.quantity(), line.change().abs(), content.kits());
                    return StockLine.Movement.of(
                                    content.item(),
                                    line.change().signum() < 0 ? quantity.negate() : quantity,
                                    line.reason(),
                                    null,
                                    line.placement())
                            .withReturnOf(content.sale());
                })
                .toList();
    }
}
