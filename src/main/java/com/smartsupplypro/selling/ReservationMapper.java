package com.smartsupplypro.selling;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.storage.Ids;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import org.mapstruct.Context;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

@Mapper(imports = Ids.class)
interface ReservationMapper {
    @Mapping(target = "id", expression = "java(Ids.RESERVATION.format(reservation.getId()))")
    @Mapping(target = "status", expression = "java(reservation.statusAt(now))")
    ReservationResponse toResponse(
            Reservation reservation, @Context Instant now, @Context Map<Long, ItemDirectory.Label> items);

    default ReservationResponse.ReservedLine toLine(
            ReservationLine line, @Context Map<Long, ItemDirectory.Label> items) {
        ItemDirectory.Label item = Objects.requireNonNull(items.get(line.itemId()));
        return new ReservationResponse.ReservedLine(
                Ids.ITEM.format(line.itemId()),
                item.name(),
                item.sku(),
                item.unit(),
                item.decimals(),
                item.tracking(),
                line.quantity(),
                line.fulfilled());
    }
}
