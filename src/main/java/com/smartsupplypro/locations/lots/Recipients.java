package com.smartsupplypro.locations.lots;

import com.smartsupplypro.quantity.Quantity;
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
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Who got a lot: its sales and uses that still stand. */
@Component
@RequiredArgsConstructor
public class Recipients {
    private static final String COLUMNS = """
            e.id, e.occurred_at, e.reason, e.reference, e.note, e.created_by, e.customer, -a.change_milli as quantity,
            (select sum(b.change_milli) from returned_entry x left join allocation b on b.step_id = x.return_id
            where x.entry_id = a.step_id and b.lot_id + 0 = a.lot_id
            and not exists (select 1 from reversed_entry v where v.entry_id = x.return_id)) as returned""";
    private static final String FROM = """
            (select step_id, lot_id, sum(change_milli) as change_milli from allocation where lot_id = ? group by step_id, lot_id) a
            left join stock_entry e on e.id = a.step_id""";
    private static final Sorting SORTING = new Sorting(
            Map.of("timestamp", "e.occurred_at", "reference", "coalesce(e.reference, '')"), "timestamp", "e.id");

    private final JdbcClient jdbc;

    public record Recipient(
            String entryId,
            Instant timestamp,
            @Schema(description = "SOLD or CONSUMED") String reason,
            @Nullable String reference,
            @Nullable String note,
            @Schema(description = "Of this lot alone") Quantity quantity,

            @Schema(description = "What returns that name this sale have brought back of it")
            Quantity returned,

            String createdBy,
            String lotId,
            String lot,
            String itemName,
            @Nullable String unit,
            @Nullable String customer) {}

    Page<Recipient> page(LotResponse lot, Paging paging) {
        return of(lot).page(paging, SORTING, (row, n) -> toRecipient(row, lot));
    }

    Page<Recipient> page(LotFamilies.Family family, Paging paging) {
        List<Recipient> all = new ArrayList<>();
        family.all()
                .forEach(lot -> forEach(lot, recipient -> {
                    all.add(recipient);
                    RowLimit.checkWrite(all.size());
                }));
        return Page.cutFrom(
                () -> all,
                paging,
                "timestamp",
                Map.of(
                        "timestamp",
                        Comparator.comparing(Recipient::timestamp),
                        "reference",
                        Comparator.comparing(recipient -> Objects.toString(recipient.reference(), ""))));
    }

    @Transactional(readOnly = true)
    public void forEach(LotResponse lot, Consumer<Recipient> consumer) {
        of(lot).stream(SORTING, (row, n) -> toRecipient(row, lot), consumer);
    }

    private Select of(LotResponse lot) {
        return new Select(jdbc, COLUMNS, FROM, Ids.LOT.parse(lot.id()))
                .where("e.reason in ('SOLD', 'CONSUMED') and a.change_milli < 0")
                .where("not exists (select 1 from reversed_entry r where r.entry_id = a.step_id)");
    }

    private static Recipient toRecipient(ResultSet row, LotResponse lot) throws SQLException {
        return new Recipient(
                Ids.ENTRY.format(row.getLong("id")),
                Columns.instant(row, "occurred_at"),
                row.getString("reason"),
                row.getString("reference"),
                row.getString("note"),
                Columns.quantity(row, "quantity"),
                Columns.quantity(row, "returned"),
                row.getString("created_by"),
                lot.id(),
                lot.lot(),
                lot.itemName(),
                lot.unit(),
                row.getString("customer"));
    }
}
