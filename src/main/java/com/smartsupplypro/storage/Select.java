package com.smartsupplypro.storage;

import com.smartsupplypro.time.Interval;
import com.smartsupplypro.validation.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A query with optional filters. Only our own constants become SQL; every value is a parameter. */
public final class Select {
    public static final String LIKE = "like ? escape '!'";
    private static final int ROWS_AT_ONCE = 5000;

    private final JdbcClient jdbc;
    private final String columns;
    private final String from;
    private final List<String> conditions = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();
    private final List<Object> columnValues = new ArrayList<>();

    public Select(JdbcClient jdbc, String columns, String from, Object... leadingValues) {
        this.jdbc = jdbc;
        this.columns = columns;
        this.from = from;
        Arrays.stream(leadingValues).map(Columns::toJdbc).forEach(values::add);
    }

    /** For a query whose {@code from} has %s where the rows of all these queries stand. */
    public static Select fromUnion(JdbcClient jdbc, String columns, String from, List<Select> parts) {
        return new Select(
                jdbc,
                columns,
                from.formatted(
                        parts.stream().map(part -> part.sql(part.columns)).collect(Collectors.joining(" union all "))),
                parts.stream().flatMap(part -> part.allValues().stream()).toArray());
    }

    /** The values of the parameters among the columns. */
    public Select withColumnValues(Object... parameters) {
        Arrays.stream(parameters).map(Columns::toJdbc).forEach(columnValues::add);
        return this;
    }

    /** Adds the condition, unless one of its values is null. */
    public Select where(String condition, @Nullable Object... parameters) {
        if (Arrays.stream(parameters).allMatch(Objects::nonNull)) {
            conditions.add(condition);
            Arrays.stream(parameters).map(Columns::toJdbc).forEach(values::add);
        }
        return this;
    }

    /** Adds the one condition that should choose the index, and hides those before it from the planner. */
    public Select drivenBy(String condition, Object parameter) {
        conditions.replaceAll(earlier -> "(" + earlier + ") is true");
        return where(condition, parameter);
    }

    /** For a few hundred ids at most. Null does not narrow it. */
    public Select among(String column, @Nullable Collection<Long> ids) {
        return where(column + " = any(?)", ids == null ? null : (Object) ids.toArray(Long[]::new));
    }

    /** For any number of ids, with a query for each portion. The ending orders or groups each portion by itself. */
    public <T> List<T> listAmong(String column, Collection<Long> ids, String ending, RowMapper<T> mapper) {
        List<T> found = new ArrayList<>();
        for (List<Long> portion : Chunks.forLookup(ids)) {
            found.addAll(among(column, portion).list(ending, mapper));
            conditions.remove(conditions.size() - 1);
            values.remove(values.size() - 1);
        }
        return found;
    }

    /** The same by the first column, which is an id. */
    public <T> Map<Long, T> mapAmong(String column, Collection<Long> ids, String ending, RowMapper<T> mapper) {
        return listAmong(column, ids, ending, (row, n) -> Map.entry(row.getLong(1), mapper.mapRow(row, n))).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (first, last) -> last));
    }

    public Select whereIf(@Nullable Boolean wanted, String condition, Object... parameters) {
        return Boolean.TRUE.equals(wanted) ? where(condition, parameters) : this;
    }

    public Select within(String column, Interval interval) {
        return where(column + " >= ? and " + column + " < ?", interval.from(), interval.until());
    }

    /** The column must hold {@link Texts#searchable} text. */
    public Select containing(String column, @Nullable String part) {
        return where(column + " " + LIKE, pattern(part));
    }

    /** For a column that holds text as it was typed. Letter case does not count, as far as the database knows it. */
    public Select containingAsTyped(String column, @Nullable String part) {
        return where("lower(" + column + ") like lower(?) escape '!'", part == null ? null : anywhere(part));
    }

    /** The value for {@link #LIKE} that finds this part anywhere. */
    public static @Nullable String pattern(@Nullable String part) {
        return part == null ? null : anywhere(Texts.searchable(part));
    }

    public long count() {
        return jdbc.sql(sql("count(*)")).params(values).query(Long.class).single();
    }

    public boolean exists() {
        return jdbc.sql("select exists (" + sql("1") + ")")
                .params(values)
                .query(Boolean.class)
                .single();
    }

    public <T> List<T> list(String ending, RowMapper<T> mapper) {
        return statement(" " + ending).query(mapper).list();
    }

    public <T> Optional<T> one(RowMapper<T> mapper) {
        return statement("").query(mapper).optional();
    }

    public void forEach(RowCallbackHandler handler) {
        statement("").query(handler);
    }

    /** Holds only a few rows at a time, provided that a transaction is open. */
    public <T> void stream(Sorting sorting, RowMapper<T> mapper, Consumer<T> consumer) {
        statement(sorting.orderBy(null)).query(row -> {
            consumer.accept(Objects.requireNonNull(mapper.mapRow(row, 0)));
        });
    }

    /** For many rows, which H2 would first copy to a temporary file. It walks the whole table. The id must be the first column. */
    public void forEachById(String idColumn, RowCallbackHandler handler) {
        forEachById(idColumn, ROWS_AT_ONCE, handler);
    }

    public void forEachById(String idColumn, int rowsAtOnce, RowCallbackHandler handler) {
        drivenBy(idColumn + " > ?", Long.MIN_VALUE);
        AtomicInteger read = new AtomicInteger(rowsAtOnce);
        while (read.getAndSet(0) == rowsAtOnce) {
            statement(" order by " + idColumn + " limit " + rowsAtOnce).query(row -> {
                handler.processRow(row);
                read.incrementAndGet();
                values.set(values.size() - 1, row.getLong(1));
            });
        }
    }

    public <T> Page<T> page(Paging paging, Sorting sorting, RowMapper<T> mapper) {
        return page(paging, sorting, mapper, this::count);
    }

    public <T> Page<T> page(Paging paging, Sorting sorting, RowMapper<T> mapper, LongSupplier count) {
        List<T> content = list(
                sorting.orderBy(paging.sort()) + " limit " + paging.limit() + " offset " + paging.offset(), mapper);
        boolean isLast = content.size() < paging.limit() && (paging.offset() == 0 || !content.isEmpty());
        return Page.of(content, paging, isLast ? paging.offset() + content.size() : count.getAsLong());
    }

    /** The same for text as it was typed. */
    public static String anywhere(String part) {
        return "%" + part.replaceAll("[!%_]", "!$0") + "%";
    }

    private JdbcClient.StatementSpec statement(String ending) {
        return jdbc.sql(sql(columns) + ending).params(allValues());
    }

    private List<Object> allValues() {
        return columnValues.isEmpty()
                ? values
                : Stream.concat(columnValues.stream(), values.stream()).toList();
    }

    private String sql(String selected) {
        String where = conditions.isEmpty() ? "" : " where (" + String.join(") and (", conditions) + ")";
        return "select " + selected + " from " + from + where;
    }
}
