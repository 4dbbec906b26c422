package com.smartsupplypro.storage.keys;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Looks up many suppliers or items at once. */
public record CodesAndNames(JdbcClient jdbc, KeyColumn code, KeyColumn name) {
    public Holders byCode(Stream<@Nullable String> codes) {
        return code.holders(jdbc, codes);
    }

    public Holders byName(Stream<@Nullable String> names) {
        return name.holders(jdbc, names);
    }

    public Holders byNameWithoutCode(Stream<@Nullable String> names) {
        return name.holders(jdbc, names, " and " + code.name() + " is null");
    }
}
