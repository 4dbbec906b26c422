package com.smartsupplypro.locations;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.storage.BeforeCommit;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Ids;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/**
 * What other features may ask about locations. They are read without their lock, so they are handed out detached:
 * Hibernate would answer a later locking query with the stale object.
 */
@Component
@RequiredArgsConstructor
public class Locations {
    private final LocationRepository repository;
    private final EntityManager entities;

    /** A deleted one too. */
    public Optional<Location> find(long id) {
        return repository.findOneById(id).map(this::detached);
    }

    /** Each after its parent. */
    public List<Location> existing() {
        return all().stream().filter(location -> !location.isDeleted()).toList();
    }

    /** The location that a field of a request names. */
    public Location named(String id, String field) {
        Location location = find(Ids.LOCATION.parse(id))
                .orElseThrow(() -> Ids.LOCATION.notFound(id).blaming(field, id));
        if (location.isDeleted()) {
            throw Ids.LOCATION.notFound(location.getPath()).blaming(field, id);
        }
        return location;
    }

    /** The ids of those that are blocked, or lie within one that is. */
    public Set<Long> heldBack() {
        return repository.heldBack();
    }

    /** When each was deleted, of those that are. */
    public Map<Long, Instant> deletedAmong(Collection<Long> ids) {
        return Chunks.forLookup(ids).stream()
                .flatMap(chunk -> repository.findByIdIn(chunk).stream())
                .map(this::detached)
                .filter(Location::isDeleted)
                .collect(
                        Collectors.toMap(Location::getId, location -> Objects.requireNonNull(location.getDeletedAt())));
    }

    /** The running transaction gives it stock or another use, and commits only if nobody has deleted it meanwhile. */
    public void keep(long id) {
        if (id != Location.DEFAULT) {
            BeforeCommit.of(BeforeCommit.Step.LOCATIONS, Kept.class, Kept::new)
                    .ids
                    .add(id);
        }
    }

    /** Reports each location whose stored path is not what its parent's gives. */
    public void check(Consumer<Message> report) {
        Map<Long, Location> all = all().stream().collect(Collectors.toMap(Location::getId, location -> location));
        all().stream()
                .filter(copy -> copy.follow(all.get(copy.getParentId())))
                .forEach(location ->
                        report.accept(Message.of("stock.check.location", Ids.LOCATION.format(location.getId()))));
    }

    Location detached(Location location) {
        entities.detach(location);
        return location;
    }

    List<Location> all() {
        return repository.findAllByOrderBySortPathAscIdAsc().stream()
                .map(this::detached)
                .toList();
    }

    private final class Kept implements Runnable {
        private final Set<Long> ids = new HashSet<>();

        @Override
        public void run() {
            for (List<Long> chunk : Chunks.forLookup(ids)) {
                for (Location location : repository.findLockedByIdInOrderById(chunk)) {
                    if (location.isDeleted()) {
                        throw new BusinessStateException("stock.location.gone", location.getPath());
                    }
                }
            }
        }
    }
}
