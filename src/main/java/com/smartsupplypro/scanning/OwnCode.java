package com.smartsupplypro.scanning;

import com.smartsupplypro.selling.documents.PickList;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What our labels hold. Only letters and digits, which a scanner types alike under most keyboard layouts. */
record OwnCode(Match.Kind kind, long id) {
    private static final Map<Match.Kind, String> PREFIXES = Map.of(
            Match.Kind.ITEM,
            "SSPI",
            Match.Kind.LOCATION,
            "SSPL",
            Match.Kind.LOT,
            "SSPB",
            Match.Kind.RESERVATION,
            PickList.CODE_PREFIX);
    private static final Pattern FORM = Pattern.compile("([A-Za-z]{4})([1-9]\\d{0,17})");

    static Optional<OwnCode> in(String code) {
        Matcher parts = FORM.matcher(code);
        return PREFIXES.entrySet().stream()
                .filter(prefix -> parts.matches() && prefix.getValue().equalsIgnoreCase(parts.group(1)))
                .findFirst()
                .map(prefix -> new OwnCode(prefix.getKey(), Long.parseLong(parts.group(2))));
    }

    String text() {
        return PREFIXES.get(kind) + id;
    }
}
