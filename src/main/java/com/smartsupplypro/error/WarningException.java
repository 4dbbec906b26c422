package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.i18n.Message;
import java.util.List;

/** The request is sound, but looks like a mistake, and its caller has asked to be told. Nothing of it is stored. */
public class WarningException extends DomainException {
    private static final int IN_MESSAGE = 3;

    private final transient List<Warning> warnings;

    public WarningException(List<Warning> warnings) {
        super(Message.of(
                "error.warning",
                new Listing(
                        warnings.stream()
                                .map(Warning::message)
                                .distinct()
                                .limit(IN_MESSAGE)
                                .toList(),
                        " ")));
        this.warnings = List.copyOf(warnings);
        List<String> options = warnings.stream()
                .map(warning -> "accept=" + warning.kind().code())
                .distinct()
                .toList();
        curedBy(new Remedy(Message.of("error.warning.remedy", new Listing(options, "&")), options));
    }

    public List<Warning> warnings() {
        return warnings;
    }
}
