package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.exchange.reading.Header;
import com.smartsupplypro.exchange.reading.Remedies;
import com.smartsupplypro.exchange.reading.Values;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.locations.Location;
import com.smartsupplypro.locations.Locations;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Texts;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file's columns for locations and lots. A store that has neither does not get them by accident. */
public final class PlaceColumns {
    private static final List<String> OF_LOCATIONS = List.of("location", "bin", "homeLocation");
    private static final List<String> OF_LOTS = List.of("lot", "serials");
    private static final Message LOT_IGNORED = Message.of("import.notice.lot.ignored");

    private final ImportJob job;
    private final boolean present;
    private final boolean keepsShops;
    /** Whether the store has, or may get, more than its default location. */
    private final boolean enabled;

    private final Map<String, Message> ignored = new HashMap<>();
    private final Map<String, String> shops = new HashMap<>();

    public PlaceColumns(ImportJob job, Locations locations, ItemDirectory items) {
        this.job = job;
        Header header = job.header();
        boolean mayCreate = job.options().has(ImportOptions::createLocations);
        Stream.of("quantity", "counted").map(header::shopsOf).forEach(shops::putAll);
        List<Location> existing = shops.isEmpty() ? List.of() : locations.existing();
        // "Main stock" may be a location's whole name.
        shops.replaceAll((shop, title) -> isNamed(title, existing) ? title : shop);
        // The name of an only shop is most likely that of the business.
        keepsShops = !shops.isEmpty()
                && (mayCreate
                        || (existing.size() > 1
                                && shops.values().stream()
                                        .anyMatch(shop -> shops.size() > 1 || isNamed(shop, existing))));
        present = keepsShops
                || Stream.of(OF_LOCATIONS, OF_LOTS, List.of("expiresOn"))
                        .flatMap(List::stream)
                        .anyMatch(header::has);
        enabled = present && (mayCreate || locations.existing().size() > 1);
        if (present && !enabled) {
            OF_LOCATIONS.forEach(this::ignore);
            if (!header.has("tracking") && !items.anyTracked()) {
                OF_LOTS.forEach(this::ignore);
            }
        }
        if (OF_LOTS.stream().noneMatch(field -> header.has(field) && !ignored.containsKey(field))) {
            ignore("expiresOn");
            ignored.put(
                    "expiresOn",
                    enabled
                            ? Message.of("import.notice.expiry.alone")
                            : Objects.requireNonNull(ignored.get("expiresOn")));
        }
    }

    private static boolean isNamed(String name, List<Location> existing) {
        return existing.stream()
                .anyMatch(location -> Texts.key(location.getName()).equals(Texts.key(name)));
    }

    boolean keepsShops() {
        return keepsShops;
    }

    String locationOf(String shop) {
        return shops.getOrDefault(shop, shop);
    }

    /** For a row that is refused for something else, so that one refusal names both. */
    public void suggestMissing(Place place, NamedLocations.Tree tree) {
        if (place.location() != null && tree.lacks(place.location())) {
            job.faults().suggest(Remedies.CREATE_LOCATIONS);
        }
    }

    public boolean arePresent() {
        return present;
    }

    public boolean areEnabled() {
        return enabled;
    }

    /** Leaves the ignored fields empty. A row with serial numbers and no quantity has one unit for each. */
    public Place read(Values row, String quantityField) {
        if (!present) {
            return Place.NONE;
        }
        String written = Stream.of("location", "bin", "lot", "serials")
                .map(field -> Texts.key(Objects.toString(row.get(field, Object.class), "")))
                .collect(Collectors.joining("\n"));
        ignored.forEach((field, notice) -> {
            if (row.has(field)) {
                job.notice(notice, row.line());
            }
            row.put(field, null);
        });
        List<String> serials = row.get("serials", Object.class) instanceof List<?> listed
                ? listed.stream().map(Object::toString).toList()
                : List.of();
        if (!serials.isEmpty() && !row.hasOwn(quantityField)) {
            row.put(quantityField, Quantity.of(serials.size()));
        }
        String location = Stream.of(row.text("location"), row.text("bin"))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" / "));
        return new Place(
                location.isEmpty() ? null : location,
                row.text("lot"),
                row.get("expiresOn", LocalDate.class),
                serials,
                written);
    }

    /** A serial number may stand in the lot's column, since many systems have one column for both. */
    public Placement placementOf(Place place, Tracking tracking, int line, NamedLocations.Tree tree) {
        if (!present) {
            return Placement.NONE;
        }
        String locationId = tree.idOf(place.location(), "location");
        if (!place.hasLot() || (tracking == Tracking.NONE && !enabled)) {
            if (place.hasLot() || place.expiresOn() != null) {
                job.notice(place.hasLot() ? LOT_IGNORED : Message.of("import.notice.expiry.alone"), line);
            }
            return new Placement(locationId, null, null, List.of(), false);
        }
        boolean bySerial = tracking == Tracking.SERIAL || place.lot() == null;
        if (place.lot() != null && !place.serials().isEmpty()) {
            job.notice(Message.of("import.notice.lot.and.serial"), line);
        }
        return bySerial
                ? new Placement(
                        locationId,
                        null,
                        place.expiresOn(),
                        place.serials().isEmpty() ? List.of(Objects.requireNonNull(place.lot())) : place.serials(),
                        false)
                : new Placement(locationId, place.lot(), place.expiresOn(), List.of(), false);
    }

    private void ignore(String field) {
        job.header().mute(field);
        ignored.put(
                field, Message.of("import.notice.place.ignored", job.header().titleOf(field)));
    }
}
