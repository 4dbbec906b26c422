package com.smartsupplypro.storage;

import java.util.Collection;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Looks up many suppliers or items at once. It takes and gives {@link Texts#key} forms. */
public record CodesAndNames(JdbcClient jdbc, UniqueField<?> code, UniqueField<?> name) {
    public Map<String, Long> byCode(Collection<String> keys) {
        return code.owners(jdbc, keys, "");
    }

    public Map<String, Long> byName(Collection<String> keys) {
        return name.owners(jdbc, keys, "");
    }

    public Map<String, Long> byNameWithoutCode(Collection<String> keys) {
        return name.owners(jdbc, keys, " and " + code.column() + " is null");
    }
}
