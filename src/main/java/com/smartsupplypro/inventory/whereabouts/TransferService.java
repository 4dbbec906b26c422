package com.smartsupplypro.inventory.whereabouts;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.inventory.LockedItems;
import com.smartsupplypro.inventory.StockEditor;
import com.smartsupplypro.inventory.books.Ledger;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.inventory.places.Allocation;
import com.smartsupplypro.inventory.places.ItemPlaces;
import com.smartsupplypro.inventory.places.Step;
import com.smartsupplypro.inventory.places.Wish;
import com.smartsupplypro.inventory.places.transfers.Transfer;
import com.smartsupplypro.inventory.places.transfers.TransferQueries;
import com.smartsupplypro.inventory.places.transfers.TransferResponse;
import com.smartsupplypro.inventory.places.transfers.TransferStore;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Position;
import com.smartsupplypro.validation.Elements;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional
@Publishes("stock.transferred")
@RequiredArgsConstructor
public class TransferService {
    private final StockEditor editor;
    private final Stockroom room;
    private final Ledger ledger;
    private final TransferStore store;
    private final TransferQueries queries;
    private final Events events;

    /** The batch must have passed its constraints. */
    public List<TransferResponse> transfer(TransferBatch batch) {
        LockedItems items = editor.lock(batch.transfers(), List.of());
        Keeper keeper = room.open();
        Instant now = room.calendar().now();
        List<Long> ids = ledger.entries().newIds(batch.transfers().size());
        List<Transfer> made = new ArrayList<>();
        Elements.forEach("transfers", batch.transfers(), request -> {
            Item item = items.get(request);
            item.checkDecimals("quantity", request.quantity());
            Transfer transfer = new Transfer(
                    new Position(item.notBeforeLastMove(now), ids.get(made.size())),
                    item.getId(),
                    keeper.location(request.fromLocationId(), "fromLocationId"),
                    keeper.location(request.toLocationId(), "toLocationId"),
                    request.quantity(),
                    batch.note(),
                    false,
                    CurrentUser.email());
            Map<Long, Quantity> lots = keeper.lotsIn(item, request.placement(), request.quantity());
            move(
                    keeper.placesOf(item),
                    transfer,
                    Wish.of(
                            transfer.from(),
                            lots,
                            request.quantity(),
                            request.placement().lotField()));
            item.settle(item.balance(), transfer.position().time(), 0, now);
            made.add(transfer);
        });
        ledger.items().flush();
        keeper.write();
        store.insert(made);
        List<TransferResponse> stored = queries.getAll(ids);
        stored.forEach(transfer -> events.publish("stock.transferred", transfer.id(), transfer));
        return stored;
    }

    /** Stock keeps its age on its way. Of equally old stock, what has stayed leaves first. */
    private static void move(ItemPlaces places, Transfer transfer, Wish wish) {
        try {
            List<Allocation> lines = places
                    .picking()
                    .take(wish, transfer.position().time())
                    .stream()
                    .flatMap(line -> Stream.of(
                            line,
                            line.mirroredIn(transfer.to())
                                    .withSince(new Position(line.since().time(), transfer.id()))))
                    .toList();
            places.book(Step.of(transfer.position(), lines).withInternal(true));
        } catch (BusinessStateException e) {
            throw e.blamingIfNone("quantity", transfer.quantity());
        }
    }
}
