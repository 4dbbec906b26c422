package com.smartsupplypro.stock;

import com.smartsupplypro.ledger.model.EntryView;
import com.smartsupplypro.storage.Ids;
import java.util.List;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

@Mapper(imports = Ids.class)
public interface EntryMapper {
    @Mapping(target = ".", source = "entry.source")
    @Mapping(target = "id", expression = "java(view.entry().publicId())")
    @Mapping(target = "itemId", expression = "java(Ids.ITEM.format(view.itemId()))")
    @Mapping(target = "timestamp", source = "entry.time")
    @Mapping(target = "corrected", source = "entry.corrected")
    @Mapping(target = "change", source = "entry.figures.moved.quantity")
    @Mapping(target = "value", source = "entry.figures.moved.value")
    @Mapping(target = "quantityAfter", source = "entry.figures.after.quantity")
    @Mapping(target = "reason", source = "entry.fact.reason")
    @Mapping(target = "landedCost", source = "entry.fact.landedCost")
    @Mapping(target = "billedDifference", source = "entry.fact.billedDifference")
    @Mapping(target = "unitValue", expression = "java(view.entry().fact().unitValue())")
    @Mapping(target = "late", expression = "java(view.entry().fact().isLate())")
    @Mapping(target = "counted", source = "entry.fact.counted")
    @Mapping(target = "voided", source = "entry.fact.voided")
    @Mapping(target = "priceAtChange", expression = "java(view.entry().fact().priceAtChange())")
    @Mapping(target = "unitCost", expression = "java(view.entry().fact().unitCost())")
    @Mapping(target = "reversalOf", expression = "java(Ids.ENTRY.formatIfAny(view.entry().fact().reversalOf()))")
    @Mapping(target = "returnOf", expression = "java(Ids.ENTRY.formatIfAny(view.entry().fact().returnOf()))")
    @Mapping(target = "reversedBy", expression = "java(Ids.ENTRY.formatIfAny(view.reversedBy()))")
    @Mapping(target = "orderId", expression = "java(Ids.ORDER.formatIfAny(view.orderId()))")
    @Mapping(target = "allocations", expression = "java(allocationsOf(view))")
    @Mapping(target = "buildId", expression = "java(Ids.BUILD.formatIfAny(view.entry().fact().buildId()))")
    @Mapping(target = "kitId", expression = "java(view.kit() == null ? null : Ids.ITEM.format(view.kit().kitId()))")
    @Mapping(
            target = "kitMovementId",
            expression = "java(view.kit() == null ? null : Ids.ENTRY.format(view.kit().movementId()))")
    @Mapping(target = "salePrice", source = "entry.sale.price")
    @Mapping(target = "customer", source = "entry.sale.customer")
    @Mapping(target = "revenue", source = "entry.sale.revenue")
    @Mapping(target = "kitQuantity", source = "kit.quantity")
    EntryResponse toResponse(EntryView view);

    List<EntryResponse> toResponses(List<EntryView> views);

    default List<EntryResponse.EntryAllocation> allocationsOf(EntryView view) {
        boolean outbound = view.entry().figures().change().signum() < 0;
        return view.allocations().stream()
                .map(line -> new EntryResponse.EntryAllocation(
                        Ids.LOCATION.format(line.locationId()),
                        line.lot(),
                        outbound ? line.change().negate() : line.change(),
                        line.change()))
                .toList();
    }
}
