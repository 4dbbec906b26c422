package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Message;
import org.jspecify.annotations.Nullable;

/** The request is wrong in itself, whatever is stored. */
public class InvalidRequestException extends DomainException {

    protected InvalidRequestException(Message reason) {
        super(reason);
    }

    public static InvalidRequestException requiredField(String field) {
        return inField(field, Message.of("error.field.required", field));
    }

    public static InvalidRequestException invalidFormat(String field, String expected) {
        return inField(field, Message.of("error.field.format", field, expected));
    }

    public static InvalidRequestException valueOutOfRange(String field, Object min, Object max) {
        return inField(field, Message.of("error.field.range", field, min, max));
    }

    public static InvalidRequestException businessRuleViolation(String key, @Nullable Object... arguments) {
        return new InvalidRequestException(Message.of(key, arguments));
    }

    public static InvalidRequestException inField(String field, Message reason) {
        InvalidRequestException exception = new InvalidRequestException(reason);
        exception.blaming(field, null);
        return exception;
    }
}
