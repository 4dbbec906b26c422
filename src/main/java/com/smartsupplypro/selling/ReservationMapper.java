package com.smartsupplypro.selling;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

@Mapper(imports = Ids.class)
interface ReservationMapper {
    @Mapping(target = "id", expression = "java(Ids.RESERVATION.format(reservation.getId()))")
    @Mapping(target = "status", source = "status")
    @Mapping(target = "lines", source = "lines")
    @Mapping(
            target = "ready",
            expression =
                    "java(status == ReservationStatus.OPEN && lines.stream().allMatch(line -> line.lacking().isZero()))")
    ReservationResponse toResponse(
            Reservation reservation, ReservationStatus status, List<ReservationResponse.ReservedLine> lines);

    @Mapping(target = "itemId", expression = "java(Ids.ITEM.format(line.itemId()))")
    @Mapping(target = "itemName", source = "item.name")
    ReservationResponse.ReservedLine toLine(
            ReservationLine line,
            ItemDirectory.Label item,
            Quantity ready,
            Quantity lacking,
            List<ReservationResponse.ReservedLine> parts);

    /** What an update keeps unless it names it. */
    @Mapping(target = "id", ignore = true)
    @Mapping(target = "version", ignore = true)
    @Mapping(target = "expiresAt", ignore = true)
    @Mapping(target = "lines", expression = "java(java.util.List.of())")
    ReservationRequest toRequest(Reservation reservation);

    ReservationEvents.@Nullable ReservationFacts toFacts(@Nullable ReservationResponse reservation);
}
