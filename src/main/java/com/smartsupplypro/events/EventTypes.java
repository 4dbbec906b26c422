package com.smartsupplypro.events;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.stereotype.Component;
import org.springframework.util.PatternMatchUtils;
import org.springframework.util.function.SingletonSupplier;

@Component
public class EventTypes {
    private final Supplier<List<Publishes>> declarations;
    private final Supplier<Map<String, Class<?>>> data;

    EventTypes(ListableBeanFactory beans) {
        declarations = SingletonSupplier.of(() -> Stream.of(Publishes.class, Publishes.Several.class)
                .flatMap(mark -> Stream.of(beans.getBeanNamesForAnnotation(mark)))
                .distinct()
                .flatMap(name -> beans.findAllAnnotationsOnBean(name, Publishes.class, false).stream())
                .toList());
        data = SingletonSupplier.of(() -> {
            Map<String, Class<?>> byType = new TreeMap<>();
            declarations
                    .get()
                    .forEach(
                            declared -> Stream.of(declared.value()).forEach(type -> byType.put(type, declared.data())));
            return byType;
        });
    }

    Set<String> all() {
        return data().keySet();
    }

    /** What each type's events carry. */
    Map<String, Class<?>> data() {
        return data.get();
    }

    Set<String> passing() {
        return declarations.get().stream()
                .map(Publishes::passing)
                .flatMap(Stream::of)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A pattern is a type, a kind of record as in {@code item.*}, or several with commas. None stands for all types. */
    public Set<String> matching(@Nullable List<String> patterns) {
        if (patterns == null || patterns.isEmpty()) {
            return all();
        }
        return patterns.stream()
                .flatMap(EventTypes::split)
                .flatMap(this::typesOf)
                .collect(Collectors.toSet());
    }

    boolean knows(String patterns) {
        return split(patterns).allMatch(pattern -> typesOf(pattern).findAny().isPresent());
    }

    private Stream<String> typesOf(String pattern) {
        return all().stream().filter(type -> PatternMatchUtils.simpleMatch(pattern, type));
    }

    private static Stream<String> split(String patterns) {
        return Stream.of(patterns.split(",", -1)).map(String::strip);
    }
}
