package com.smartsupplypro.events;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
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
    private final Supplier<Set<String>> all;

    EventTypes(ListableBeanFactory beans) {
        declarations = SingletonSupplier.of(() -> Stream.of(beans.getBeanNamesForAnnotation(Publishes.class))
                .map(name -> Objects.requireNonNull(beans.findAnnotationOnBean(name, Publishes.class)))
                .toList());
        all = SingletonSupplier.of(() -> declared(Publishes::value));
    }

    Set<String> all() {
        return all.get();
    }

    Set<String> passing() {
        return declared(Publishes::passing);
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

    private Set<String> declared(Function<Publishes, String[]> types) {
        return declarations.get().stream()
                .map(types)
                .flatMap(Stream::of)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
