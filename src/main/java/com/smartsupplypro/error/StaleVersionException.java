package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Message;

/** The caller asked to write only if the record is unchanged, and it has changed. */
public class StaleVersionException extends DomainException {
    public StaleVersionException() {
        super(Message.of("error.precondition.failed"));
    }
}
