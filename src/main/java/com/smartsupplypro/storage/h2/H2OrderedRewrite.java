package com.smartsupplypro.storage.h2;

import java.lang.reflect.Method;
import java.util.Set;
import java.util.stream.Collectors;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.Page;

/**
 * One step of moving rows out of sparse chunks, in key order. H2 goes chunk by chunk, so each of its saves repeats the
 * parents of scattered pages, and is soon as sparse as the chunks that it replaced.
 */
final class H2OrderedRewrite {
    private static final Method REWRITE_PAGE = H2Internals.method(MVMap.class, "rewritePage", long.class);

    private final Set<Integer> sparse;
    private long bytesLeft;

    private H2OrderedRewrite(Set<Integer> sparse, long bytes) {
        this.sparse = sparse;
        bytesLeft = bytes;
    }

    /** Call it with the saving lock held. Answers whether the bytes were used up, so that more may be left to do. */
    static boolean step(MVStore store, int belowFillPercent, long bytes) {
        H2OrderedRewrite rewrite = new H2OrderedRewrite(
                H2Internals.sparseChunksOf(store, belowFillPercent)
                        .map(chunk -> chunk.id)
                        .collect(Collectors.toSet()),
                bytes);
        // The walk reads each tree as it was at its start, so that space must not be reused meanwhile.
        MVStore.TxCounter reading = store.registerVersionUsage();
        try {
            for (MVMap<?, ?> map : H2Internals.tablesAndIndexesOf(store).values()) {
                rewrite.leavesUnder(map.getRootPage());
            }
        } finally {
            store.deregisterVersionUsage(reading);
        }
        return rewrite.bytesLeft <= 0;
    }

    private void leavesUnder(Page<?, ?> parent) {
        for (int child = 0; child < parent.getRawChildPageCount() && bytesLeft > 0; child++) {
            long position = parent.getChildPagePos(child);
            if (!DataUtils.isPageSaved(position) || !DataUtils.isLeafPosition(position)) {
                leavesUnder(parent.getChildPage(child));
            } else if (sparse.contains(DataUtils.getPageChunkId(position))
                    && H2Internals.call(REWRITE_PAGE, parent.map, Boolean.class, position)) {
                bytesLeft -= DataUtils.getPageMaxLength(position);
            }
        }
    }
}
