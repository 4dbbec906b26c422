package com.smartsupplypro.locations;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.DuplicateResourceException;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.Texts;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** The caller holds the tree's lock. */
@Component
@RequiredArgsConstructor
class LocationValidator {
    private static final int MOST_LEVELS = 10;

    private final LocationRepository repository;
    private final Locations locations;
    private final ObjectProvider<LocationDeletionCheck> deletionChecks;

    Location existing(String id) {
        return locations
                .find(Ids.LOCATION.parse(id))
                .filter(location -> !location.isDeleted())
                .orElseThrow(() -> Ids.LOCATION.notFound(id));
    }

    /** Null at the top. {@code stored} is null for a new location. */
    @Nullable
    Location checkedParent(LocationRequest wanted, @Nullable Location stored) {
        Location parent = wanted.parentId() == null ? null : locations.named(wanted.parentId(), "parentId");
        if (parent != null && stored != null && stored.contains(parent)) {
            throw new BusinessStateException("stock.location.loop", stored.getPath())
                    .blaming("parentId", wanted.parentId());
        }
        return parent;
    }

    void checkUnique(LocationRequest wanted, @Nullable Location parent, long ownId) {
        if (repository.existsByParentIdAndNameKeyAndIdNot(
                parent == null ? Location.TOP : parent.getId(), Texts.key(wanted.name()), ownId)) {
            throw DuplicateResourceException.locationName(wanted.name());
        }
        if (wanted.code() != null && repository.existsByCodeKeyAndIdNot(Texts.key(wanted.code()), ownId)) {
            throw DuplicateResourceException.locationCode(wanted.code());
        }
    }

    /** The tree is to go below the parent. It starts with its top, and is empty for a new location. */
    void checkDepth(List<Location> tree, @Nullable Location parent) {
        int further = tree.stream()
                .filter(location -> !location.isDeleted())
                .mapToInt(location -> location.level() - tree.get(0).level())
                .max()
                .orElse(0);
        if ((parent == null ? 0 : parent.level()) + 1 + further > MOST_LEVELS) {
            throw new BusinessStateException("stock.location.too.deep", MOST_LEVELS).blaming("parentId", null);
        }
    }

    /** A plain sale takes from the default location without a look at it. */
    void checkBlocking(List<Location> tree, LocationRequest wanted, @Nullable Location parent) {
        boolean own = Boolean.TRUE.equals(wanted.blocked());
        if ((own || (parent != null && parent.isHeldBack()))
                && tree.stream().anyMatch(location -> location.getId() == Location.DEFAULT)) {
            throw new BusinessStateException(
                            "stock.location.block.default",
                            locations.find(Location.DEFAULT).orElseThrow().getPath())
                    .blaming(own ? "blocked" : "parentId", null);
        }
    }

    /** Of the tree's top. */
    void checkDeletion(List<Location> tree) {
        Location location = tree.get(0);
        refuseIf(location.getId() == Location.DEFAULT, "stock.location.delete.default", location);
        refuseIf(
                tree.stream().skip(1).anyMatch(below -> !below.isDeleted()),
                "stock.location.delete.children",
                location);
        refuseIf(repository.hasStock(location.getId()), "stock.location.delete.stock", location);
        List<String> items = repository.someItemsAtHome(location.getId());
        if (!items.isEmpty()) {
            throw new BusinessStateException("stock.location.delete.home", location.getPath(), Listing.of(items));
        }
        deletionChecks.orderedStream().forEach(check -> check.checkLocationDeletion(location.getId()));
    }

    private static void refuseIf(boolean unfit, String key, Location location) {
        if (unfit) {
            throw new BusinessStateException(key, location.getPath());
        }
    }
}
