package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Message;
import org.jspecify.annotations.Nullable;

/** Another server that the request needs has refused, or has not answered. Nothing is stored. */
public class RefusedElsewhereException extends DomainException {
    public RefusedElsewhereException(String key, @Nullable Object... arguments) {
        super(Message.of(key, arguments));
    }
}
