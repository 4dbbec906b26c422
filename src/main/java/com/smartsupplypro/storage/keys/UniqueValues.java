package com.smartsupplypro.storage.keys;

import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.DuplicateResourceException;
import com.smartsupplypro.storage.Ids;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Which of the values that some requests want are taken, in the store or by an earlier one of those requests. */
public final class UniqueValues<R> {
    private static final Pattern CONSTRAINT = Pattern.compile("uq_\\w+");

    private final Map<UniqueField<R>, Holders> owners = new LinkedHashMap<>();
    private final List<R> requests;

    UniqueValues(JdbcClient jdbc, List<UniqueField<R>> fields, List<R> requests) {
        this.requests = requests;
        for (UniqueField<R> field : fields) {
            owners.put(field, field.column().holders(jdbc, requests.stream().map(field.value())));
        }
    }

    /** Takes the request's values for a record, or for a new one where {@code owner} is null. */
    public void claim(R request, @Nullable Long owner) {
        List<DuplicateResourceException> duplicates = new ArrayList<>();
        owners.forEach((field, taken) -> {
            String value = field.value().apply(request);
            Long holder = value == null ? null : taken.claim(value, owner == null ? Ids.NONE : owner);
            if (holder != null && !holder.equals(owner)) {
                duplicates.add(field.duplicateIn(request));
            }
        });
        DomainException.throwAsOne(duplicates);
    }

    /** Runs the write. Whoever loses a race at the constraint hears what the check would have told them. */
    public void write(Runnable flush) {
        try {
            flush.run();
        } catch (DataIntegrityViolationException e) {
            Matcher name = CONSTRAINT.matcher(
                    String.valueOf(e.getMostSpecificCause().getMessage()).toLowerCase(Locale.ROOT));
            String constraint = name.find() ? name.group() : "";
            for (UniqueField<R> field : owners.keySet()) {
                if (requests.size() == 1
                        && constraint.startsWith("uq_" + field.column().table() + "_"
                                + field.column().name())) {
                    throw field.duplicateIn(requests.get(0));
                }
            }
            throw e;
        }
    }
}
