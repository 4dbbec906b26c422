package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Message;
import org.jspecify.annotations.Nullable;

public class TooLargeException extends DomainException {
    public TooLargeException(String key, @Nullable Object... arguments) {
        super(Message.of(key, arguments));
    }
}
