package com.smartsupplypro.locations;

import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.VersionedEntity;
import com.smartsupplypro.validation.Texts;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.List;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.NoArgsConstructor;
import org.hibernate.annotations.OptimisticLock;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** A deleted one keeps its row, for the history. What follows from its parent changes without its version. */
@Entity
@Getter
@NoArgsConstructor(access = AccessLevel.PROTECTED)
public class Location extends VersionedEntity {
    /** The id of the location that always exists. */
    public static final long DEFAULT = 1;

    /** The {@code parentId} of those at the top. */
    static final long TOP = 0;

    private String name;
    private @Nullable String code;
    private long parentId;
    private boolean blocked;
    private @Nullable String nameKey;
    private @Nullable String codeKey;
    private @Nullable Instant deletedAt;

    @OptimisticLock(excluded = true)
    private String path = "";

    @OptimisticLock(excluded = true)
    private String sortPath = "";

    /** The ids from the top down to its own, as {@code /1/5/}. */
    @OptimisticLock(excluded = true)
    private String lineage = "";

    /** It is blocked, or lies within one that is. */
    @OptimisticLock(excluded = true)
    private boolean heldBack;

    /** It is whole once it has its id and has followed its parent. */
    @SuppressWarnings("NullAway.Init") // It does not look into describe.
    Location(LocationRequest details) {
        describe(details);
    }

    void describe(LocationRequest details) {
        name = details.name();
        code = details.code();
        blocked = Boolean.TRUE.equals(details.blocked());
        parentId = details.parentId() == null ? TOP : Ids.LOCATION.parse(details.parentId());
        nameKey = Texts.key(name);
        codeKey = Texts.keyOrNull(code);
    }

    /** Takes on what follows from lying directly below the parent, and tells whether that was news. */
    boolean follow(@Nullable Location parent) {
        List<Object> before = List.of(path, sortPath, lineage, heldBack);
        heldBack = blocked || (parent != null && parent.isHeldBack());
        path = parent == null ? name : parent.getPath() + " / " + name;
        sortPath = (parent == null ? "" : parent.getSortPath() + "\n") + Texts.naturalOrder(name);
        lineage = (parent == null ? "/" : parent.getLineage()) + getId() + "/";
        return !before.equals(List.of(path, sortPath, lineage, heldBack));
    }

    void delete(Instant now) {
        deletedAt = now;
        nameKey = null;
        codeKey = null;
    }

    /** Itself too. */
    public boolean contains(Location other) {
        return other.getLineage().startsWith(lineage);
    }

    /** The lineages within it are less than this, and not less than its own. */
    public String lineageEnd() {
        return lineage + "~";
    }

    public boolean isDeleted() {
        return deletedAt != null;
    }

    int level() {
        return StringUtils.countOccurrencesOf(lineage, "/") - 1;
    }
}
