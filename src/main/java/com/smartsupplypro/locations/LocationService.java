package com.smartsupplypro.locations;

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
import jakarta.validation.Valid;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

/** Changes of the tree take turns, so that no two of them together can make a loop. */
@Service
@Validated
// An import goes on after a refusal, which always comes before the first change.
@Transactional(noRollbackFor = DomainException.class)
@Publishes({"location.created", "location.updated", "location.deleted"})
@RequiredArgsConstructor
public class LocationService {
    private final LocationRepository repository;
    private final Locations locations;
    private final LocationValidator validator;
    private final LocationMapper mapper;
    private final StoreLocks locks;
    private final BusinessCalendar calendar;
    private final Events events;

    /** Each after its parent. */
    @Transactional(readOnly = true)
    public List<LocationResponse> list() {
        return locations.existing().stream().map(mapper::toResponse).toList();
    }

    @Transactional(readOnly = true)
    List<LocationResponse> listWithDeleted() {
        return locations.all().stream().map(mapper::toResponse).toList();
    }

    @Transactional(readOnly = true)
    LocationResponse get(String id) {
        return mapper.toResponse(validator.existing(id));
    }

    public LocationResponse create(@Valid LocationRequest request) {
        locks.acquire(StoreLocks.Name.LOCATIONS);
        Location parent = validator.checkedParent(request, null);
        validator.checkDepth(List.of(), parent);
        validator.checkUnique(request, parent, Ids.NONE);
        Location location = repository.save(new Location(request));
        location.follow(parent);
        return stored("location.created", List.of(location), Changes.between(null, mapper.toRequest(location)));
    }

    public LocationResponse update(
            String id, @Valid LocationRequest request, NamedFields named, ExpectedVersion expected) {
        SameId.check(id, request.id());
        locks.acquire(StoreLocks.Name.LOCATIONS);
        Location stored = validator.existing(id);
        expected.check(stored.getVersion(), request.version(), Location.class);
        LocationRequest before = mapper.toRequest(stored);
        LocationRequest wanted = named.without("id", "version").overlay(request, before);
        if (wanted.equals(before)) {
            return mapper.toResponse(stored);
        }
        Location parent = validator.checkedParent(wanted, stored);
        validator.checkUnique(wanted, parent, stored.getId());
        List<Location> tree = lockTree(stored);
        validator.checkDepth(tree, parent);
        validator.checkBlocking(tree, wanted, parent);
        tree.get(0).describe(wanted);
        Map<Long, Location> byId = tree.stream().collect(Collectors.toMap(Location::getId, location -> location));
        tree.forEach(location -> location.follow(byId.getOrDefault(location.getParentId(), parent)));
        return stored("location.updated", tree, Changes.between(before, wanted));
    }

    void delete(String id, ExpectedVersion expected) {
        locks.acquire(StoreLocks.Name.LOCATIONS);
        Location stored = validator.existing(id);
        expected.check(stored.getVersion());
        List<Location> tree = lockTree(stored);
        validator.checkDeletion(tree);
        tree.get(0).delete(calendar.now());
        stored("location.deleted", tree, Changes.between(mapper.toRequest(stored), null));
    }

    /** It and all below it, from the top down. */
    private List<Location> lockTree(Location top) {
        return repository
                .findLockedByLineageGreaterThanEqualAndLineageLessThanOrderById(top.getLineage(), top.lineageEnd())
                .stream()
                .sorted(Comparator.comparingInt(Location::level))
                .toList();
    }

    /** Lets go of the tree, or each flush of an import would inspect all earlier locations again. */
    private LocationResponse stored(String eventType, List<Location> tree, Changes changes) {
        repository.flush();
        tree.forEach(locations::detached);
        LocationResponse top = mapper.toResponse(tree.get(0));
        events.changed(eventType, top.id(), top.path(), changes);
        return top;
    }
}
