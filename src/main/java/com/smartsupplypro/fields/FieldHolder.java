package com.smartsupplypro.fields;

import com.smartsupplypro.validation.RecordType;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The feature whose records have one owner's fields. */
public interface FieldHolder {
    FieldOwner owner();

    /** As an update of each of these records would. It may clear the persistence context. */
    void clear(String key, List<Long> ids);

    /** A request that says nothing else. */
    static <R extends HasOwnFields> R clearing(String key, Class<R> request) {
        return request.cast(RecordType.of(request).create(Map.of("fields", Collections.singletonMap(key, null))));
    }
}
