package com.smartsupplypro.validation;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import org.jspecify.annotations.Nullable;

public final class SameId {
    private SameId() {}

    /** An update may repeat its record's id in the body, but not give another. */
    public static void check(String inPath, @Nullable String inBody) {
        if (inBody != null && !inBody.equals(inPath)) {
            throw InvalidRequestException.inField("id", Message.of("validation.id.mismatch"));
        }
    }
}
