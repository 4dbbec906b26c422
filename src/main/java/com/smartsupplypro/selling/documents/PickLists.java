package com.smartsupplypro.selling.documents;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.history.Picks;
import com.smartsupplypro.locations.Location;
import com.smartsupplypro.locations.Locations;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.selling.ReservationQueries;
import com.smartsupplypro.selling.ReservationResponse;
import com.smartsupplypro.selling.ReservationResponse.ReservedLine;
import com.smartsupplypro.selling.ReservationStatus;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Snapshots;
import com.smartsupplypro.validation.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

@Component
@RequiredArgsConstructor
class PickLists {
    private static final int MOST_ORDERS = 100;

    private final ReservationQueries reservations;
    private final Picks picks;
    private final Locations locations;
    private final Snapshots snapshots;

    private record Due(
            int order, ReservedLine line, @Nullable String kit, Quantity quantity) {}

    /** Of what is ready. The earlier reservations choose their lots first. */
    PickList of(List<String> given) {
        List<String> ids = given.stream()
                .flatMap(some -> Stream.of(StringUtils.tokenizeToStringArray(some, ",")))
                .distinct()
                .toList();
        if (ids.isEmpty() || ids.size() > MOST_ORDERS) {
            throw InvalidRequestException.inField("reservationIds", Message.of("error.limit.pick.list", MOST_ORDERS));
        }
        return snapshots.read(() -> {
            List<ReservationResponse> orders = ids.stream()
                    .sorted(Comparator.comparingLong(Ids.RESERVATION::parse))
                    .map(this::open)
                    .toList();
            List<Due> due = IntStream.range(0, orders.size())
                    .boxed()
                    .flatMap(order -> orders.get(order).lines().stream()
                            .filter(line -> !line.ready().isZero())
                            .flatMap(line -> dueOf(order, line)))
                    .toList();
            Iterator<List<Picks.Pick>> found = picks.of(due.stream()
                            .map(each ->
                                    new Picks.Wanted(Ids.ITEM.parse(each.line().itemId()), each.quantity()))
                            .toList())
                    .iterator();
            Map<Long, Location> shelves =
                    locations.existing().stream().collect(Collectors.toMap(Location::getId, location -> location));
            List<PickList.Stop> stops = new ArrayList<>();
            due.forEach(each -> found.next().stream()
                    .collect(Collectors.groupingBy(Picks.Pick::locationId))
                    .forEach((location, lots) -> stops.add(new PickList.Stop(
                            Objects.requireNonNull(shelves.get(location)),
                            each.order(),
                            each.line(),
                            each.kit(),
                            lots))));
            stops.sort(Comparator.comparing(
                            (PickList.Stop stop) -> stop.location().getSortPath())
                    .thenComparing(stop -> Texts.naturalOrder(stop.line().itemName())));
            return new PickList(orders, stops);
        });
    }

    private ReservationResponse open(String id) {
        ReservationResponse order = reservations.get(id);
        if (order.status() != ReservationStatus.OPEN) {
            throw new BusinessStateException("stock.reservation.closed", order.reference(), order.status());
        }
        return order;
    }

    private static Stream<Due> dueOf(int order, ReservedLine line) {
        if (line.parts().isEmpty()) {
            return Stream.of(new Due(order, line, null, line.ready()));
        }
        Quantity kitsLeft = line.ready().plus(line.lacking());
        return line.parts().stream()
                .filter(part -> !part.ready().isZero())
                .map(part -> new Due(
                        order,
                        part,
                        line.itemName(),
                        Quantity.of(part.ready()
                                        .plus(part.lacking())
                                        .inProportion(line.ready(), kitsLeft, part.decimals()))
                                .atMost(part.ready())));
    }
}
