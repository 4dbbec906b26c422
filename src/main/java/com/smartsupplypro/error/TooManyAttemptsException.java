package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Message;
import lombok.Getter;

@Getter
public class TooManyAttemptsException extends DomainException {
    private final long retryAfterSeconds;

    public TooManyAttemptsException(long retryAfterSeconds) {
        super(Message.of("error.limit.login.attempts", retryAfterSeconds));
        this.retryAfterSeconds = retryAfterSeconds;
    }
}
