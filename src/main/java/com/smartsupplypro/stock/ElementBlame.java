package com.smartsupplypro.stock;

import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.Warning;
import com.smartsupplypro.ledger.document.Blame;
import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * Leads back to the element at {@code path}, whose quantity is in {@code field}. Without a field, it blames the whole
 * element. {@code timeField} is the request's own, where its elements have no time.
 */
public record ElementBlame(
        String path, String field, @With @Nullable String timeField) implements Blame {
    private static final String TIME = "occurredAt";

    public static ElementBlame of(String path, String field) {
        return new ElementBlame(path, field, null);
    }

    @Override
    public DomainException apply(DomainException refusal) {
        return (field.isEmpty() ? refusal : refusal.blamingIfNone(field, null)).under(path);
    }

    @Override
    public Warning apply(Warning warning) {
        if (timeField != null && warning.field().equals(TIME)) {
            return warning.withField(timeField);
        }
        return (warning.field().isEmpty() ? warning.withField(field) : warning).under(path);
    }
}
