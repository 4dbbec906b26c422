package com.smartsupplypro.validation;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** The fields that an update mentions. It tells a field that is absent, and stays, from one that is cleared. */
public record NamedFields(Set<String> names) {

    public NamedFields without(String... others) {
        Set<String> rest = new HashSet<>(names);
        rest.removeAll(List.of(others));
        return new NamedFields(rest);
    }

    /** Those of a nested record. */
    public NamedFields within(String parent) {
        return new NamedFields(names.stream()
                .filter(name -> name.startsWith(parent + "."))
                .map(name -> name.substring(parent.length() + 1))
                .collect(Collectors.toSet()));
    }

    /** Those of each element of a list, by its path. */
    public Map<String, NamedFields> byParent() {
        Map<String, NamedFields> nested = new HashMap<>();
        names.stream()
                .filter(name -> name.contains("."))
                .map(name -> name.split("\\.", 2))
                .forEach(path -> nested.computeIfAbsent(path[0], first -> new NamedFields(new HashSet<>()))
                        .names
                        .add(path[1]));
        return nested;
    }

    @SuppressWarnings("unchecked")
    public <R extends Record> R overlay(R given, R stored) {
        RecordType type = RecordType.of(given.getClass());
        Map<String, @Nullable Object> values = new HashMap<>();
        for (Field field : type.fields()) {
            values.put(
                    field.getName(), ReflectionUtils.getField(field, names.contains(field.getName()) ? given : stored));
        }
        return (R) type.create(values);
    }
}
