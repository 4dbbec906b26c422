package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Message;

public class NotFoundException extends DomainException {
    public NotFoundException(String key, String id) {
        super(Message.of(key, id));
    }
}
