package com.smartsupplypro.purchasing.invoices;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import org.jspecify.annotations.Nullable;

final class Unreadable {
    private Unreadable() {}

    static InvalidRequestException because(String key, @Nullable Object... arguments) {
        return InvalidRequestException.inField("file", Message.of(key, arguments));
    }
}
