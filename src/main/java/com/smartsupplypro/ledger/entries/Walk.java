package com.smartsupplypro.ledger.entries;

import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.Position;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.jdbc.core.RowMapper;

/** Reads rows in the order of their positions, a few at first and then more at a time. */
public final class Walk<T> implements Iterator<T> {
    static final int LARGEST_PAGE = 4096;

    /** {@code order} names the columns of an index up to {@code id}, which H2 needs in order to follow it. */
    public record Rows<T>(Supplier<Select> select, String order, RowMapper<T> mapper, Function<T, Position> position) {}

    private final Rows<T> rows;
    private final int largestPage;
    private final Deque<T> page = new ArrayDeque<>();
    private Position last;
    private int pageSize = 8;
    private boolean ended;

    public Walk(Rows<T> rows, Position after) {
        this(rows, after, LARGEST_PAGE);
    }

    Walk(Rows<T> rows, Position after, int largestPage) {
        this.largestPage = largestPage;
        this.rows = rows;
        last = after;
    }

    @Override
    public boolean hasNext() {
        if (page.isEmpty() && !ended) {
            readPage();
        }
        return !page.isEmpty();
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return page.removeFirst();
    }

    // Two queries, since one with "or" would pass every row of the same instant again.
    private void readPage() {
        if (Position.FIRST.isBefore(last)) {
            read(rows.select().get().where("e.occurred_at = ? and e.id > ?", last.time(), last.id()));
        }
        if (page.size() < pageSize) {
            read(rows.select().get().where("e.occurred_at > ?", last.time()));
        }
        ended = page.size() < pageSize;
        if (!ended) {
            last = rows.position().apply(page.getLast());
            pageSize = Math.min(pageSize * 8, largestPage);
        }
    }

    private void read(Select select) {
        page.addAll(select.list("order by " + rows.order() + " limit " + (pageSize - page.size()), rows.mapper()));
    }
}
