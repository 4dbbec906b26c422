package com.smartsupplypro.inventory.places.locations;

import com.smartsupplypro.inventory.catalog.ItemKeys;
import com.smartsupplypro.inventory.catalog.Placement;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** {@code lineage} has the ids from the top down to its own, as {@code /1/5/}. */
public record Location(
        long id,
        long version,
        String name,
        @Nullable String code,
        long parentId,
        String path,
        String sortPath,
        String lineage,
        @Nullable Instant deletedAt) {
    /** The parent of the locations at the top. */
    static final Location TOP = new Location(0, 0, "", null, 0, "", "", "/", null);

    /** A location with what follows from lying directly below this one. */
    Location child(
            long childId, long childVersion, String childName, @Nullable String childCode, @Nullable Instant deleted) {
        boolean top = id == TOP.id;
        return new Location(
                childId,
                childVersion,
                childName,
                childCode,
                id,
                top ? childName : path + " / " + childName,
                (top ? "" : sortPath + "\n") + ItemKeys.naturalName(childName),
                lineage + childId + "/",
                deleted);
    }

    Location adopt(Location child) {
        return child(child.id, child.version, child.name, child.code, child.deletedAt);
    }

    Location deleted(Instant now) {
        return new Location(id, version + 1, name, code, parentId, path, sortPath, lineage, now);
    }

    /** Itself too. */
    public boolean contains(Location other) {
        return other.lineage.startsWith(lineage);
    }

    /** The lineages within it are less than this, and not less than its own. */
    public String lineageEnd() {
        return lineage + "~";
    }

    public boolean isDeleted() {
        return deletedAt != null;
    }

    boolean isDefault() {
        return id == Placement.DEFAULT_LOCATION;
    }

    int level() {
        return StringUtils.countOccurrencesOf(lineage, "/") - 1;
    }
}
