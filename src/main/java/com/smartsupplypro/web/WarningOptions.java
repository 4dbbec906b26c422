package com.smartsupplypro.web;

import com.smartsupplypro.error.Warning;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** Which warnings a write has asked for. */
final class WarningOptions {
    static final String WARN = "warn";
    static final String ACCEPT = "accept";

    private WarningOptions() {}

    /** An unknown code lets nothing pass. It is no error, so that a client may name those of a later version. */
    static Set<Warning.Kind> allBut(List<String> accepted) {
        Set<String> codes = accepted.stream()
                .flatMap(list -> Stream.of(StringUtils.tokenizeToStringArray(list.toLowerCase(Locale.ROOT), ",")))
                .map(code -> code.startsWith(Warning.Kind.PREFIX) ? code : Warning.Kind.PREFIX + code)
                .collect(Collectors.toSet());
        return Stream.of(Warning.Kind.values())
                .filter(kind -> !codes.contains(kind.code()))
                .collect(Collectors.toSet());
    }
}
