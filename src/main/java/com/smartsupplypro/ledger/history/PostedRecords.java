package com.smartsupplypro.ledger.history;

import com.smartsupplypro.ledger.entries.BuildStore;
import com.smartsupplypro.ledger.entries.EntryReader;
import com.smartsupplypro.ledger.entries.LayerStore;
import com.smartsupplypro.ledger.entries.TransferStore;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.ledger.model.Layer;
import com.smartsupplypro.ledger.model.StoredBuild;
import com.smartsupplypro.ledger.model.StoredTransfer;
import com.smartsupplypro.time.Position;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Looks up what was posted. It stays true only while its item is locked. */
@Component
@RequiredArgsConstructor
public class PostedRecords {
    private final EntryReader entries;
    private final TransferStore transfers;
    private final LayerStore layers;
    private final BuildStore builds;

    public Map<Long, ItemEntry> entries(Collection<Long> ids) {
        return entries.findAll(ids);
    }

    /** The id of the reversal, for each of these entries that has one. */
    public Map<Long, Long> reversalsOf(Collection<Long> ids) {
        return entries.reversalsOf(ids);
    }

    public Map<Long, StoredTransfer> transfers(Collection<Long> ids) {
        return transfers.findAll(ids);
    }

    public Map<Long, StoredBuild> builds(Collection<Long> ids) {
        return builds.findAll(ids);
    }

    /** The open ones, oldest first. */
    public List<Layer> layersOf(long itemId) {
        List<Layer> open = new ArrayList<>();
        layers.after(itemId, Position.FIRST).forEachRemaining(open::add);
        return open;
    }
}
