package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Message;
import org.jspecify.annotations.Nullable;

/** The request is sound, but what is stored does not allow it. */
public class BusinessStateException extends DomainException {
    public BusinessStateException(String key, @Nullable Object... arguments) {
        super(Message.of(key, arguments));
    }
}
