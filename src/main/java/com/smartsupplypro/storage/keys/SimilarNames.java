package com.smartsupplypro.storage.keys;

import com.smartsupplypro.error.Warning;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.validation.Texts;
import com.smartsupplypro.validation.Warnings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Finds stored suppliers or items that are named almost alike. It reads all names, so that no write has to keep an index for it. */
@Component
@RequiredArgsConstructor
public class SimilarNames {
    /** Bounds the memory that a large import takes for it. */
    private static final int NAMES_AT_ONCE = 50_000;

    private final JdbcClient jdbc;
    private final Warnings warnings;

    /** For a new record, or for one that had the {@code former} name. */
    public void warnOf(String table, String name, @Nullable String former) {
        if (warnings.wants(Warning.Kind.NAME_SIMILAR) && !name.equals(former)) {
            among(table, List.of(name), former).values().forEach(warnings::raise);
        }
    }

    /** The warning for each of these new names that has one. */
    public Map<String, Warning> among(String table, Stream<@Nullable String> names) {
        return warnings.wants(Warning.Kind.NAME_SIMILAR)
                ? among(table, names.filter(Objects::nonNull).distinct().toList(), null)
                : Map.of();
    }

    private Map<String, Warning> among(String table, List<String> names, @Nullable String except) {
        Map<String, Warning> found = new HashMap<>();
        for (List<String> chunk : stored(table).exists() ? Chunks.of(names, NAMES_AT_ONCE) : List.<List<String>>of()) {
            Map<String, List<String>> byKey = new HashMap<>();
            chunk.forEach(name -> keysOf(Texts.searchable(name))
                    .forEach(key -> byKey.computeIfAbsent(key, first -> new ArrayList<>(1))
                            .add(name)));
            stored(table).forEachById("id", row -> {
                String stored = row.getString(2);
                for (String key : stored.equals(except) ? List.<String>of() : keysOf(row.getString(3))) {
                    byKey.getOrDefault(key, List.of())
                            .forEach(name -> found.putIfAbsent(
                                    name, Warning.Kind.NAME_SIMILAR.in("name", "warning.name.similar", name, stored)));
                }
            });
        }
        return found;
    }

    private Select stored(String table) {
        return new Select(jdbc, "id, name, search_name", table).where("not deleted");
    }

    private static List<String> keysOf(String searchable) {
        Likeness likeness = Likeness.of(searchable);
        return List.of(likeness.joined(), likeness.sorted());
    }
}
