package com.smartsupplypro.inventory.places.locations;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.inventory.catalog.Placement;
import com.smartsupplypro.storage.BeforeCommit;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Ids;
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

/** What other features may ask about locations. */
@Component
@RequiredArgsConstructor
public class Locations {
    private final LocationStore store;

    /** A deleted one too. */
    public Optional<Location> find(long id) {
        return store.find(id);
    }

    /** Each after its parent. */
    public List<Location> existing() {
        return store.all().stream().filter(location -> !location.isDeleted()).toList();
    }

    /** The location that a field of a request names. */
    public Location named(String id, String field) {
        return store.find(Ids.LOCATION.parse(id))
                .filter(location -> !location.isDeleted())
                .orElseThrow(() -> Ids.LOCATION.notFound(id).blaming(field, id));
    }

    /** When each was deleted, of those that are. */
    public Map<Long, Instant> deletedAmong(Collection<Long> ids) {
        return Chunks.forLookup(ids).stream()
                .flatMap(chunk -> store.among(chunk, false).stream())
                .filter(Location::isDeleted)
                .collect(Collectors.toMap(Location::id, location -> Objects.requireNonNull(location.deletedAt())));
    }

    /** The running transaction gives it stock or another use, and commits only if nobody has deleted it meanwhile. */
    public void keep(long id) {
        if (id != Placement.DEFAULT_LOCATION) {
            BeforeCommit.of(BeforeCommit.Step.LOCATIONS, Kept.class, Kept::new)
                    .ids
                    .add(id);
        }
    }

    /** Reports each location whose stored path is not what its parent's gives. */
    public void check(Consumer<Message> report) {
        Map<Long, Location> all = store.all().stream().collect(Collectors.toMap(Location::id, location -> location));
        all.values().stream()
                .filter(location -> !all.getOrDefault(location.parentId(), Location.TOP)
                        .adopt(location)
                        .equals(location))
                .forEach(location ->
                        report.accept(Message.of("stock.check.location", Ids.LOCATION.format(location.id()))));
    }

    private final class Kept implements Runnable {
        private final Set<Long> ids = new HashSet<>();

        @Override
        public void run() {
            for (List<Long> chunk : Chunks.forLookup(ids)) {
                for (Location location : store.among(chunk, true)) {
                    if (location.isDeleted()) {
                        throw new BusinessStateException("stock.location.gone", location.path());
                    }
                }
            }
        }
    }
}
