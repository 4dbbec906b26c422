package com.smartsupplypro.inventory.places.locations;

import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.SameId;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Changes of the tree take turns, so that no two of them together can make a loop. */
@Service
// An import goes on after a refusal, which always comes before the first write.
@Transactional(noRollbackFor = DomainException.class)
@Publishes({"location.created", "location.updated", "location.deleted"})
@RequiredArgsConstructor
public class LocationService {
    private final LocationStore store;
    private final Locations locations;
    private final LocationValidator validator;
    private final StoreLocks locks;
    private final BusinessCalendar calendar;
    private final Events events;

    @Transactional(readOnly = true)
    List<LocationResponse> list() {
        return locations.existing().stream().map(LocationResponse::of).toList();
    }

    @Transactional(readOnly = true)
    LocationResponse get(String id) {
        return LocationResponse.of(existing(id));
    }

    /** The request must have passed its constraints. */
    public LocationResponse create(LocationRequest request) {
        locks.acquire(StoreLocks.Name.LOCATIONS);
        Location location = parentIn(request).child(store.newId(), 0, request.name(), request.code(), null);
        validator.checkDepth(List.of(location));
        validator.checkUnique(location);
        store.insert(location);
        publish("location.created", location, Changes.between(null, requestOf(location)));
        return LocationResponse.of(location);
    }

    public LocationResponse update(String id, LocationRequest request, NamedFields named, ExpectedVersion expected) {
        SameId.check(id, request.id());
        locks.acquire(StoreLocks.Name.LOCATIONS);
        Location stored = existing(id);
        expected.check(stored.version(), request.version(), Location.class);
        LocationRequest before = requestOf(stored);
        LocationRequest wanted = named.without("id", "version").overlay(request, before);
        if (wanted.equals(before)) {
            return LocationResponse.of(stored);
        }
        Location parent = parentIn(wanted);
        validator.checkNoLoop(stored, parent);
        Location location = parent.child(stored.id(), stored.version() + 1, wanted.name(), wanted.code(), null);
        validator.checkUnique(location);
        Collection<Location> tree = regrown(location, store.lockTree(stored));
        validator.checkDepth(tree);
        store.update(tree);
        publish("location.updated", location, Changes.between(before, wanted));
        return LocationResponse.of(location);
    }

    void delete(String id, ExpectedVersion expected) {
        locks.acquire(StoreLocks.Name.LOCATIONS);
        Location location = existing(id);
        expected.check(location.version());
        validator.checkDeletion(location, store.lockTree(location));
        store.update(List.of(location.deleted(calendar.now())));
        publish("location.deleted", location, Changes.between(requestOf(location), null));
    }

    private void publish(String type, Location location, Changes changes) {
        events.changed(type, Ids.LOCATION.format(location.id()), location.path(), changes);
    }

    private static LocationRequest requestOf(Location location) {
        LocationResponse shown = LocationResponse.of(location);
        return new LocationRequest(null, null, shown.name(), shown.code(), shown.parentId());
    }

    private static Collection<Location> regrown(Location top, List<Location> tree) {
        Map<Long, Location> grown = new HashMap<>(Map.of(top.id(), top));
        tree.stream()
                .filter(location -> location.id() != top.id())
                .sorted(Comparator.comparingInt(Location::level))
                .forEach(location -> grown.put(
                        location.id(),
                        Objects.requireNonNull(grown.get(location.parentId())).adopt(location)));
        return grown.values();
    }

    private Location parentIn(LocationRequest request) {
        return request.parentId() == null ? Location.TOP : locations.named(request.parentId(), "parentId");
    }

    private Location existing(String id) {
        return store.find(Ids.LOCATION.parse(id))
                .filter(location -> !location.isDeleted())
                .orElseThrow(() -> Ids.LOCATION.notFound(id));
    }
}
