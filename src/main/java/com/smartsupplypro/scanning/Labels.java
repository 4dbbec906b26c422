package com.smartsupplypro.scanning;

import com.smartsupplypro.error.NotFoundException;
import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.locations.Location;
import com.smartsupplypro.locations.Locations;
import com.smartsupplypro.locations.lots.LotQueries;
import com.smartsupplypro.locations.lots.LotResponse;
import com.smartsupplypro.stock.items.ItemQueries;
import com.smartsupplypro.stock.items.ItemResponse;
import com.smartsupplypro.storage.Ids;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** What the labels of records say. */
@Service
@RequiredArgsConstructor
class Labels {
    private final LabelValidator validator;
    private final ItemQueries items;
    private final Locations locations;
    private final LotQueries lots;
    private final Catalog catalog;

    /** In the order of the request, each with its copies. */
    List<Label> of(LabelRequest request, Locale locale) {
        validator.check(request);
        return Stream.of(
                        each(request.itemIds(), "itemIds", this::ofItem),
                        each(request.locationIds(), "locationIds", this::ofLocation),
                        each(request.lotIds(), "lotIds", id -> ofLot(id, locale)))
                .flatMap(labels -> labels)
                .flatMap(label -> Collections.nCopies(request.copiesOfEach(), label).stream())
                .toList();
    }

    private Label ofItem(String id) {
        ItemResponse item = items.get(id);
        return new Label(
                new OwnCode(Match.Kind.ITEM, Ids.ITEM.parse(id)),
                item.name(),
                Stream.ofNullable(item.sku()).toList());
    }

    private Label ofLocation(String id) {
        Location location = locations.named(id, "locationIds");
        return new Label(
                new OwnCode(Match.Kind.LOCATION, location.getId()),
                location.getName(),
                Stream.concat(
                                Stream.ofNullable(location.getCode()),
                                locations.find(location.getParentId()).map(Location::getPath).stream())
                        .toList());
    }

    private Label ofLot(String id, Locale locale) {
        LotResponse lot = lots.get(id);
        // A deleted item's label would scan to nothing.
        ItemResponse item = items.get(lot.itemId());
        Message name =
                lot.serial() ? Message.of("stock.labels.serial", lot.lot()) : Message.of("stock.labels.lot", lot.lot());
        Stream<Message> expiry =
                Stream.ofNullable(lot.expiresOn()).map(day -> Message.of("stock.labels.expires", day.toString()));
        return new Label(
                new OwnCode(Match.Kind.LOT, Ids.LOT.parse(id)),
                item.name(),
                Stream.concat(Stream.of(name), expiry)
                        .map(line -> catalog.translate(line, locale.getLanguage()))
                        .toList());
    }

    private static Stream<Label> each(@Nullable List<String> ids, String field, Function<String, Label> labelOf) {
        return LabelRequest.split(ids).stream().map(id -> {
            try {
                return labelOf.apply(id);
            } catch (NotFoundException e) {
                throw e.blamingIfNone(field, id);
            }
        });
    }
}
