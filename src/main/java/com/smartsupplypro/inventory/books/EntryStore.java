package com.smartsupplypro.inventory.books;

import com.smartsupplypro.inventory.books.costing.Movement;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Vendor;
import com.smartsupplypro.validation.Amounts;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.PreparedStatementCallback;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The only code that writes to the ledger's table, and it only inserts. */
@Repository
@RequiredArgsConstructor
public class EntryStore {
    private static final String INSERT = """
            insert into stock_entry (id, item_id, supplier_id, reason, quantity_change, value_change, quantity_after,
                value_after, price_at_change, reference, note, reversal_of, created_by, occurred_at, recorded_at)
            values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""";

    private final JdbcTemplate batches;
    private final JdbcClient jdbc;
    private final Vendor vendor;

    List<EntryResponse> append(List<Posting> postings, String user, Instant now) {
        if (postings.isEmpty()) {
            return List.of();
        }
        // Drawn while the items are locked, so each item's ids rise in the order of booking.
        List<Long> ids =
                batches.query(vendor.nextValues("stock_entry_seq"), (row, n) -> row.getLong(1), postings.size());
        List<Numbered> numbered = IntStream.range(0, ids.size())
                .mapToObj(i -> new Numbered(ids.get(i), postings.get(i), user, now))
                .toList();
        batches.execute(INSERT, (PreparedStatementCallback<int[]>) insert -> {
            for (Numbered entry : numbered) {
                entry.bind(insert);
                insert.addBatch();
            }
            return insert.executeBatch();
        });
        batches.batchUpdate("insert into uncounted_entries (first_id, last_id) values (?, ?)", runsOf(ids));
        numbered.stream()
                .filter(entry -> entry.posting().reversalOf() != null)
                .forEach(entry -> batches.update(
                        "insert into reversed_entry (entry_id, reversal_id) values (?, ?)",
                        entry.posting().reversalOf(),
                        entry.id()));
        return numbered.stream().map(Numbered::toResponse).toList();
    }

    public Optional<StoredEntry> find(long id) {
        return jdbc.sql("select * from stock_entry where id = ?")
                .param(id)
                .query(StoredEntry.class)
                .optional();
    }

    boolean isReversed(StoredEntry entry) {
        return jdbc.sql("select exists (select 1 from reversed_entry where entry_id = ?)")
                .param(entry.id())
                .query(Boolean.class)
                .single();
    }

    boolean isFollowedByIssue(StoredEntry entry) {
        return jdbc.sql("""
                select exists (select 1 from stock_entry e
                    where e.item_id = ? and e.occurred_at >= ? and e.id > ? and e.quantity_change < 0 and e.reversal_of is null
                        and not exists (select 1 from reversed_entry r where r.entry_id = e.id))""")
                .params(entry.itemId(), Columns.toJdbc(entry.occurredAt()), entry.id())
                .query(Boolean.class)
                .single();
    }

    private static List<Object[]> runsOf(List<Long> ids) {
        List<Object[]> runs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= ids.size(); i++) {
            if (i == ids.size() || ids.get(i) != ids.get(i - 1) + 1) {
                runs.add(new Object[] {ids.get(start), ids.get(i - 1)});
                start = i;
            }
        }
        return runs;
    }

    private record Numbered(long id, Posting posting, String user, Instant recordedAt) {
        void bind(PreparedStatement insert) throws SQLException {
            Movement movement = posting.movement();
            insert.setLong(1, id);
            insert.setLong(2, posting.item().getId());
            insert.setLong(3, posting.item().getDetails().getSupplierId());
            insert.setString(4, movement.reason().name());
            insert.setInt(5, movement.change());
            insert.setBigDecimal(6, posting.value());
            insert.setInt(7, posting.after().quantity());
            insert.setBigDecimal(8, posting.after().value());
            insert.setBigDecimal(9, posting.priceAtChange());
            insert.setString(10, movement.reference());
            insert.setString(11, movement.note());
            insert.setObject(12, posting.reversalOf(), Types.BIGINT);
            insert.setString(13, user);
            insert.setObject(14, Columns.toJdbc(posting.occurredAt()));
            insert.setObject(15, Columns.toJdbc(recordedAt));
        }

        EntryResponse toResponse() {
            StockedItem item = posting.item();
            Movement movement = posting.movement();
            return new EntryResponse(
                    Ids.ENTRY.format(id),
                    Ids.ITEM.format(item.getId()),
                    item.getDetails().getName(),
                    item.getDetails().getSku(),
                    movement.change(),
                    movement.reason(),
                    posting.value(),
                    posting.after().quantity(),
                    Amounts.tidy(posting.priceAtChange()),
                    movement.reference(),
                    movement.note(),
                    Ids.ENTRY.formatIfAny(posting.reversalOf()),
                    null,
                    user,
                    posting.occurredAt(),
                    recordedAt);
        }
    }
}
