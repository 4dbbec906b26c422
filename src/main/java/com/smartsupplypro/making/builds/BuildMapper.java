package com.smartsupplypro.making.builds;

import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.stock.EntryResponse;
import java.math.BigDecimal;
import java.util.List;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

@Mapper
interface BuildMapper {
    /** Its entries are in order. */
    default BuildResponse toResponse(List<EntryResponse> entries, BigDecimal extraCost) {
        return toResponse(
                entries.get(0),
                entries.stream()
                        .filter(entry -> entry.reason() == Reason.BUILD_OUTPUT)
                        .map(EntryResponse::value)
                        .reduce(Balance.NO_VALUE, BigDecimal::add),
                extraCost,
                entries);
    }

    @Mapping(target = "id", source = "first.buildId")
    @Mapping(target = "occurredAt", source = "first.timestamp")
    BuildResponse toResponse(EntryResponse first, BigDecimal cost, BigDecimal extraCost, List<EntryResponse> entries);
}
