package com.smartsupplypro.storage.h2;

import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.locks.Lock;
import java.util.stream.Stream;
import org.h2.mvstore.Chunk;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.util.ReflectionUtils;

/** The way to what H2 does not make public. */
final class H2Internals {
    private static final Method FILL_PERCENT = method(Chunk.class, "getFillRate");

    private H2Internals() {}

    // The public way to this lock shuts the store down when the work inside it fails.
    static Lock savingLockOf(MVStore store) {
        return field(store, "storeLock", Lock.class);
    }

    @SuppressWarnings("unchecked")
    static Map<Integer, Chunk<?>> chunksOf(MVStore store) {
        return field(store.getFileStore(), "chunks", Map.class);
    }

    /** Leaves out those with no live page, which H2 frees by itself. */
    static Stream<Chunk<?>> sparseChunksOf(MVStore store, int belowFillPercent) {
        return chunksOf(store).values().stream().filter(chunk -> {
            int fillPercent = call(FILL_PERCENT, chunk, Integer.class);
            return fillPercent > 0 && fillPercent < belowFillPercent;
        });
    }

    /** The other maps are H2's own, such as the undo logs. */
    static boolean isTableOrIndex(String mapName) {
        return mapName.startsWith("table.") || mapName.startsWith("index.");
    }

    /** By their ids. */
    static SortedMap<Integer, MVMap<Object, Object>> tablesAndIndexesOf(MVStore store) {
        SortedMap<Integer, MVMap<Object, Object>> found = new TreeMap<>();
        for (Object open : field(store, "maps", Map.class).values()) {
            @SuppressWarnings("unchecked")
            MVMap<Object, Object> map = (MVMap<Object, Object>) open;
            if (isTableOrIndex(Objects.requireNonNullElse(map.getName(), ""))) {
                found.put(map.getId(), map);
            }
        }
        return found;
    }

    static Method method(Class<?> owner, String name, Class<?>... parameters) {
        Method method = Objects.requireNonNull(ReflectionUtils.findMethod(owner, name, parameters), name);
        ReflectionUtils.makeAccessible(method);
        return method;
    }

    static <T> T call(Method method, Object target, Class<T> result, Object... arguments) {
        return result.cast(Objects.requireNonNull(ReflectionUtils.invokeMethod(method, target, arguments)));
    }

    static <T> T field(Object target, String name, Class<T> type) {
        return type.cast(Objects.requireNonNull(new DirectFieldAccessor(target).getPropertyValue(name)));
    }
}
