package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Message;
import lombok.Getter;
import org.springframework.security.access.AccessDeniedException;

/** A 403 that can say what would have been needed. */
@Getter
public class ForbiddenException extends AccessDeniedException {
    private final transient Message advice;

    public ForbiddenException(Message advice) {
        super(advice.key());
        this.advice = advice;
    }
}
