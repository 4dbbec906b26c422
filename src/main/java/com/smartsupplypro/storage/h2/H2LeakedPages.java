package com.smartsupplypro.storage.h2;

import static com.smartsupplypro.storage.h2.H2Internals.call;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.h2.mvstore.Chunk;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.Page;

/**
 * When deletes shrink a tree, H2 drops one of its pages and goes on counting it as live. That page keeps a whole chunk in
 * the file for good. A chunk is released only when all it has left is such pages, so a wrong count cannot cost a row.
 */
@RequiredArgsConstructor
final class H2LeakedPages {
    private static final int CHUNKS_AT_ONCE = 64;
    private static final Method CONTENTS = H2Internals.method(FileStore.class, "getToC", Chunk.class);
    private static final Method READ_PAGE = H2Internals.method(MVMap.class, "readPage", long.class);

    private final MVStore store;
    // A page that was replaced a moment ago looks the same, until the next save counts it out.
    private Set<Integer> suspects = Set.of();
    private long versionAtLastSearch;

    /** Call it with the saving lock held. */
    void releaseFromChunksBelow(int fillPercent) {
        if (store.getCurrentVersion() == versionAtLastSearch) {
            return;
        }
        Map<Integer, MVMap<Object, Object>> maps = H2Internals.tablesAndIndexesOf(store);
        Set<Integer> newSuspects = new HashSet<>();
        for (Chunk<?> chunk : oldestChunksBelow(fillPercent)) {
            List<Page<Object, Object>> leaked = livePagesIfAllLeaked(chunk, maps);
            if (leaked.isEmpty()) {
                continue;
            }
            if (suspects.contains(chunk.id)) {
                leaked.forEach(page -> page.removePage(store.getCurrentVersion()));
            } else {
                newSuspects.add(chunk.id);
            }
            makeASaveDue();
        }
        suspects = newSuspects;
        versionAtLastSearch = store.getCurrentVersion();
    }

    private void makeASaveDue() {
        store.setStoreVersion(store.getStoreVersion());
    }

    private List<Chunk<?>> oldestChunksBelow(int fillPercent) {
        return H2Internals.sparseChunksOf(store, fillPercent)
                .sorted(Comparator.comparingLong(chunk -> chunk.version))
                .limit(CHUNKS_AT_ONCE)
                .toList();
    }

    @SuppressWarnings("unchecked")
    private List<Page<Object, Object>> livePagesIfAllLeaked(Chunk<?> chunk, Map<Integer, MVMap<Object, Object>> maps) {
        long[] contents = call(CONTENTS, store.getFileStore(), long[].class, chunk);
        BitSet dead = H2Internals.field(chunk, "occupancy", BitSet.class);
        List<Page<Object, Object>> leaked = new ArrayList<>();
        for (int number = dead.nextClearBit(0); number < contents.length; number = dead.nextClearBit(number + 1)) {
            MVMap<Object, Object> map = maps.get(DataUtils.getPageMapId(contents[number]));
            if (map == null) {
                return List.of();
            }
            Page<Object, Object> page =
                    call(READ_PAGE, map, Page.class, DataUtils.composePagePos(chunk.id, contents[number]));
            if (page.getKeyCount() == 0 || isOnThePathToItsFirstKey(page, map)) {
                return List.of();
            }
            leaked.add(page);
        }
        return leaked;
    }

    private static boolean isOnThePathToItsFirstKey(Page<Object, Object> page, MVMap<Object, Object> map) {
        Page<Object, Object> step = map.getRootPage();
        while (step.getPos() != page.getPos() && !step.isLeaf()) {
            int child = 0;
            while (child < step.getKeyCount() && map.getKeyType().compare(page.getKey(0), step.getKey(child)) >= 0) {
                child++;
            }
            step = step.getChildPage(child);
        }
        return step.getPos() == page.getPos();
    }
}
