package com.smartsupplypro.validation;

import com.smartsupplypro.error.StaleVersionException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.orm.ObjectOptimisticLockingFailureException;

/** The versions that a caller's If-Match accepts; null accepts any. */
public record ExpectedVersion(@Nullable Set<String> accepted) {
    public static final ExpectedVersion ANY = new ExpectedVersion(null);

    public void check(long stored) {
        if (accepted != null && !accepted.contains(Long.toString(stored))) {
            throw new StaleVersionException();
        }
    }

    /** Also checks the {@code version} that came in the body. */
    public void check(long stored, @Nullable Long sent, Class<?> entity) {
        check(stored);
        if (sent != null && sent != stored) {
            throw new ObjectOptimisticLockingFailureException(entity, stored);
        }
    }
}
