package com.smartsupplypro.inventory.places.locations;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.DuplicateResourceException;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import java.util.Collection;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The caller holds the tree's lock. */
@Component
@RequiredArgsConstructor
class LocationValidator {
    private static final int MOST_LEVELS = 10;

    private final LocationStore store;
    private final JdbcClient jdbc;
    private final ObjectProvider<LocationDeletionCheck> deletionChecks;

    void checkUnique(Location wanted) {
        if (store.withName(wanted.parentId(), wanted.name())
                .filter(other -> other.id() != wanted.id())
                .isPresent()) {
            throw DuplicateResourceException.locationName(wanted.name());
        }
        String code = wanted.code();
        if (code != null
                && store.withCode(code)
                        .filter(other -> other.id() != wanted.id())
                        .isPresent()) {
            throw DuplicateResourceException.locationCode(code);
        }
    }

    void checkNoLoop(Location stored, Location parent) {
        if (stored.contains(parent)) {
            throw new BusinessStateException("stock.location.loop", stored.path())
                    .blaming("parentId", Ids.LOCATION.format(parent.id()));
        }
    }

    void checkDepth(Collection<Location> tree) {
        if (tree.stream().anyMatch(location -> !location.isDeleted() && location.level() > MOST_LEVELS)) {
            throw new BusinessStateException("stock.location.too.deep", MOST_LEVELS).blaming("parentId", null);
        }
    }

    void checkDeletion(Location location, List<Location> tree) {
        refuseIf(location.isDefault(), "stock.location.delete.default", location);
        refuseIf(
                tree.stream().anyMatch(other -> other.id() != location.id() && !other.isDeleted()),
                "stock.location.delete.children",
                location);
        refuseIf(
                new Select(jdbc, "item_id", "stock_place")
                        .where("location_id = ?", location.id())
                        .exists(),
                "stock.location.delete.stock",
                location);
        List<String> items = new Select(jdbc, "name", "item")
                .where("home_location_id = ? and not deleted", location.id())
                .list("order by search_name limit 5", (row, n) -> row.getString(1));
        if (!items.isEmpty()) {
            throw new BusinessStateException("stock.location.delete.home", location.path(), Listing.of(items));
        }
        deletionChecks.orderedStream().forEach(check -> check.checkLocationDeletion(location.id()));
    }

    private static void refuseIf(boolean unfit, String key, Location location) {
        if (unfit) {
            throw new BusinessStateException(key, location.path());
        }
    }
}
