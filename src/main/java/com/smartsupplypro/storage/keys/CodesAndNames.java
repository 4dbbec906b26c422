package com.smartsupplypro.storage.keys;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Looks up many suppliers or items at once. */
public record CodesAndNames(
        JdbcClient jdbc, KeyColumn code, KeyColumn name, Function<List<String>, Map<String, Long>> byFurtherCode) {
    public Holders byCode(Stream<@Nullable String> codes) {
        return byCode(code, codes);
    }

    /** By another column of codes. */
    public Holders byCode(KeyColumn column, Stream<@Nullable String> codes) {
        List<String> wanted = codes.filter(Objects::nonNull).toList();
        Holders holders = column.holders(jdbc, wanted.stream().<@Nullable String>map(value -> value));
        byFurtherCode
                .apply(wanted.stream()
                        .filter(value -> holders.find(value) == null)
                        .toList())
                .forEach(holders::claim);
        return holders;
    }

    public Holders byName(Stream<@Nullable String> names) {
        return name.holders(jdbc, names);
    }

    public Holders byNameWithoutCode(Stream<@Nullable String> names) {
        return name.holders(jdbc, names, " and " + code.name() + " is null");
    }
}
