package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Message;
import java.util.List;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** The body is no JSON, or its values do not have the types that the route takes. */
public class UnreadableBodyException extends HttpMessageNotReadableException {
    private final transient Message reason;
    private final transient List<FieldFault> faults;

    public UnreadableBodyException(Message reason, List<FieldFault> faults, HttpInputMessage input) {
        super(reason.key(), input);
        this.reason = reason;
        this.faults = faults;
    }

    public UnreadableBodyException(List<FieldFault> faults, HttpInputMessage input) {
        this(Message.of("error.invalid.format", FieldFault.describe(faults)), faults, input);
    }

    Failure toFailure() {
        return Failure.of(HttpStatus.BAD_REQUEST, reason).blaming(faults);
    }
}
