package com.smartsupplypro.stock.transfers;

import com.smartsupplypro.ledger.history.StepLines;
import com.smartsupplypro.ledger.model.EntryView;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import io.swagger.v3.oas.annotations.media.Schema;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
public class TransferQueries {
    private static final Sorting SORTING = new Sorting(
            Map.of("timestamp", "t.occurred_at", "itemName", "i.search_name", "quantity", "t.quantity_milli"),
            "timestamp,desc",
            "t.id");

    private final JdbcClient jdbc;
    private final StepLines lines;

    public record TransferFilter(
            @Nullable String itemId,

            @Schema(description = "From or to this very location") @Nullable
            String locationId) {}

    public TransferResponse get(String id) {
        return getAll(List.of(Ids.TRANSFER.parse(id))).stream()
                .findFirst()
                .orElseThrow(() -> Ids.TRANSFER.notFound(id));
    }

    /** In the order of their ids. */
    public List<TransferResponse> getAll(List<Long> ids) {
        return withAllocations(transfers().listAmong("t.id", ids, "order by t.id", TransferQueries::toResponse));
    }

    public Page<TransferResponse> search(TransferFilter filter, Paging paging) {
        Long location = Ids.LOCATION.parseFilter(filter.locationId());
        Page<TransferResponse> page = transfers()
                .where("t.item_id = ?", Ids.ITEM.parseFilter(filter.itemId()))
                .where("t.from_location_id = ? or t.to_location_id = ?", location, location)
                .page(paging, SORTING, TransferQueries::toResponse);
        List<Long> ids = page.map(transfer -> Ids.TRANSFER.parse(transfer.id())).content();
        RowLimit.checkAnswer(lines.fitting(ids) == ids.size());
        withAllocations(page.content());
        return page;
    }

    private Select transfers() {
        return new Select(jdbc, "t.*, i.name, i.sku, i.unit, f.path as from_path, o.path as to_path", """
    stock_transfer t left join item i on i.id = t.item_id
    left join location f on f.id = t.from_location_id left join location o on o.id = t.to_location_id""");
    }

    private List<TransferResponse> withAllocations(List<TransferResponse> transfers) {
        Map<Long, List<EntryView.Moved>> moved = lines.of(transfers.stream()
                .map(transfer -> Ids.TRANSFER.parse(transfer.id()))
                .toList());
        for (TransferResponse transfer : transfers) {
            moved.getOrDefault(Ids.TRANSFER.parse(transfer.id()), List.of()).stream()
                    .filter(line -> line.change().signum() < 0)
                    .map(line -> new TransferResponse.Picked(
                            Ids.LOCATION.format(line.locationId()),
                            line.lot(),
                            line.change().negate()))
                    .forEach(transfer.allocations()::add);
        }
        return transfers;
    }

    private static TransferResponse toResponse(ResultSet row, int number) throws SQLException {
        return TransferResponse.builder()
                .id(Ids.TRANSFER.format(row.getLong("id")))
                .itemId(Ids.ITEM.format(row.getLong("item_id")))
                .itemName(row.getString("name"))
                .sku(row.getString("sku"))
                .unit(row.getString("unit"))
                .quantity(Columns.quantity(row, "quantity_milli"))
                .fromLocationId(Ids.LOCATION.format(row.getLong("from_location_id")))
                .fromLocationPath(row.getString("from_path"))
                .toLocationId(Ids.LOCATION.format(row.getLong("to_location_id")))
                .toLocationPath(row.getString("to_path"))
                .allocations(new ArrayList<>())
                .note(row.getString("note"))
                .voided(row.getBoolean("voided"))
                .createdBy(row.getString("created_by"))
                .timestamp(Columns.instant(row, "occurred_at"))
                .build();
    }
}
