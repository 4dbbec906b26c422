package com.smartsupplypro.catalog.search;

import com.smartsupplypro.storage.BeforeCommit;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.StoreHealth;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * This node's copy of the items' texts. Each search first compares its stamp with the store's, so it never answers from
 * an outdated one. Until a new copy has been read, the database searches.
 */
@Component
@RequiredArgsConstructor
public class ItemIndex {
    /** Among fewer, the database is as quick. */
    private static final int FEWEST_ITEMS = 1000;

    private final JdbcClient jdbc;
    private final StoreHealth health;
    private volatile SoftReference<@Nullable ItemTexts> copy = new SoftReference<>(null);
    private volatile @Nullable Long missedStamp;

    /** The running transaction creates, changes or deletes an item. */
    public void noteChange() {
        BeforeCommit.of(BeforeCommit.Step.SEARCH, Restamping.class, Restamping::new);
    }

    /** The ids on one page, by name. Empty while there is no current copy. */
    public Optional<Page<Long>> find(Supplier<Wanted> wanted, boolean naturally, Paging paging) {
        long stamp = stamp();
        ItemTexts texts = copy.get();
        if (texts == null || texts.stamp != stamp) {
            missedStamp = stamp;
            return Optional.empty();
        }
        return Optional.of(texts.find(wanted.get(), naturally, paging));
    }

    @Scheduled(initialDelay = 1000, fixedDelay = 500)
    void renewInBackground() {
        health.inBackground("The items could not be read for the search", this::renew);
    }

    /** Only for a search that has missed it, and not while the items keep changing. */
    synchronized void renew() {
        Long missed = missedStamp;
        missedStamp = null;
        ItemTexts present = copy.get();
        if (missed == null || missed != stamp() || (present != null && present.stamp == missed)) {
            return;
        }
        copy.clear();
        if (new Select(jdbc, "id", "item").count() >= FEWEST_ITEMS) {
            // A change from here on leaves the copy with a stamp that no search will meet.
            copy = new SoftReference<>(new ItemTexts(missed, readAll()));
        }
    }

    private List<ItemTexts.Sorted> readAll() {
        List<ItemTexts.Sorted> rows = new ArrayList<>();
        Map<String, String> categories = new HashMap<>();
        new Select(
                        jdbc,
                        "id, search_text, search_category, barcode_key, supplier_id, active, search_name, natural_name",
                        "item")
                .where("not deleted")
                .forEachById("id", row -> {
                    String category = categories.computeIfAbsent(row.getString(3), first -> first);
                    rows.add(new ItemTexts.Sorted(
                            new ItemTexts.Row(
                                    row.getLong(1),
                                    row.getString(2),
                                    category,
                                    row.getString(4),
                                    row.getLong(5),
                                    row.getBoolean(6)),
                            row.getString(7),
                            row.getString(8)));
                });
        return rows;
    }

    /** Every change of an item gives it another value. A booking does not. */
    public long stamp() {
        return jdbc.sql("select stamp from search_stamp")
                .query((row, n) -> row.getLong(1))
                .single();
    }

    private final class Restamping implements Runnable {
        @Override
        public void run() {
            jdbc.sql("update search_stamp set stamp = ?")
                    .param(ThreadLocalRandom.current().nextLong())
                    .update();
        }
    }
}
