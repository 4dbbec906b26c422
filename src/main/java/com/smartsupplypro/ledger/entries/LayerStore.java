package com.smartsupplypro.ledger.entries;

import com.smartsupplypro.ledger.model.Layer;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.storage.Batches;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.Position;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The open layers of the items under FIFO. A layer has the id and the time of its entry. */
@Repository
@RequiredArgsConstructor
public class LayerStore {
    private static final String KEY = " where item_id = ? and occurred_at = ? and id = ?";

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;

    public Iterator<Layer> after(long itemId, Position position) {
        return new Walk<>(
                new Walk.Rows<>(() -> ofItem(itemId), EntryReader.BY_ITEM, LayerStore::read, Layer::position),
                position);
    }

    /** Of all items. */
    public void forEach(BiConsumer<Long, Layer> consumer) {
        layers().forEach(row -> consumer.accept(row.getLong(5), read(row, 0)));
    }

    /** Stores what has changed in the layers of each item. */
    public void write(Map<Long, StoredLayers> byItem) {
        List<@Nullable Object[]> deleted = new ArrayList<>();
        List<@Nullable Object[]> updated = new ArrayList<>();
        List<@Nullable Object[]> inserted = new ArrayList<>();
        byItem.forEach((item, layers) -> layers.forEachChange((before, layer) -> {
            Position at = layer.position();
            Balance content = layer.content();
            if (content.quantity().isZero()) {
                deleted.add(Columns.row(item, at.time(), at.id()));
            } else {
                (before.quantity().isZero() ? inserted : updated)
                        .add(Columns.row(content.quantity(), content.value(), item, at.time(), at.id()));
            }
        }));
        Batches.write(batches, "delete from stock_layer" + KEY, deleted);
        Batches.write(batches, "update stock_layer set quantity_milli = ?, layer_value = ?" + KEY, updated);
        Batches.write(
                batches,
                "insert into stock_layer (quantity_milli, layer_value, item_id, occurred_at, id) values (?, ?, ?, ?, ?)",
                inserted);
    }

    Optional<Layer> find(long itemId, Position position) {
        return ofItem(itemId)
                .where("e.occurred_at = ? and e.id = ?", position.time(), position.id())
                .one(LayerStore::read);
    }

    private Select layers() {
        return new Select(jdbc, "e.occurred_at, e.id, e.quantity_milli, e.layer_value, e.item_id", "stock_layer e");
    }

    private Select ofItem(long itemId) {
        return layers().where("e.item_id = ?", itemId);
    }

    private static Layer read(ResultSet row, int number) throws SQLException {
        return new Layer(
                new Position(Columns.instant(row, 1), row.getLong(2)),
                new Balance(Columns.quantity(row, 3), row.getBigDecimal(4)));
    }
}
