package com.smartsupplypro.scanning;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;

/** Splits the three spellings of a GS1 code into values by application identifier. */
final class Gs1Syntax {
    static final String SEPARATOR = "\u001d";

    private static final Pattern BRACKETED = Pattern.compile("\\G\\((\\d{2,4})\\)(.+?)(?=\\(\\d{2,4}\\)|$)");
    // The elements of a fixed length, which need no separator, and then any other.
    private static final Pattern ELEMENT = Pattern.compile(
            "\\G\\x1d*(00\\d{18}|0[1-3]\\d{14}|04\\d{16}|1[1-9]\\d{6}|20\\d\\d|3[1-6]\\d{8}|41\\d{14}|(?!0[0-4]|1[1-9]|20|3[1-6]|41)\\d\\d[^\\x1d]+)\\x1d*");
    private static final Pattern IDENTIFIER =
            Pattern.compile("(?:3[1-69]|43|7[02]|8[0-2])\\d\\d|(?:2[3-5]|4[0-2]|71)\\d|\\d\\d");
    private static final Pattern LINK = Pattern.compile(
            "(?i)https?://[^?#]+?(/(?:01|gtin)/\\d{8,14}(?:/[^/?#]+/[^/?#]+){0,4}|/00/\\d{18})/?(?:\\?([^#]*))?(?:#.*)?");
    private static final Map<String, String> LINK_NAMES = Map.of("gtin", "01", "lot", "10", "ser", "21", "exp", "17");

    private Gs1Syntax() {}

    /** Empty unless all of the text is elements. Of a repeated one, the first counts. */
    static Map<String, String> split(String code) {
        Matcher link = LINK.matcher(code);
        return link.matches() ? ofLink(link) : code.startsWith("(") ? ofBrackets(code) : ofScan(code);
    }

    /** Whether nothing but a GS1 code is written like this. */
    static boolean isEvident(String code) {
        return code.contains(SEPARATOR)
                || BRACKETED.matcher(code).lookingAt()
                || LINK.matcher(code).matches();
    }

    static Map<String, String> ofScan(String code) {
        Map<String, String> values = new LinkedHashMap<>();
        int end = 0;
        for (Matcher element = ELEMENT.matcher(code); element.find(); end = element.end()) {
            Matcher identifier = IDENTIFIER.matcher(element.group(1));
            if (identifier.lookingAt()) {
                values.putIfAbsent(identifier.group(), element.group(1).substring(identifier.end()));
            }
        }
        return end == code.length() ? values : Map.of();
    }

    private static Map<String, String> ofBrackets(String code) {
        Map<String, String> values = new LinkedHashMap<>();
        BRACKETED
                .matcher(code)
                .results()
                .forEach(element -> values.putIfAbsent(
                        element.group(1),
                        element.group(2).replace(SEPARATOR, "").strip()));
        return values;
    }

    private static Map<String, String> ofLink(Matcher link) {
        Map<String, String> values = new LinkedHashMap<>();
        String[] path = link.group(1).substring(1).split("/", -1);
        for (int i = 0; i < path.length; i += 2) {
            putOfLink(path[i], path[i + 1], values);
        }
        for (String parameter : StringUtils.tokenizeToStringArray(link.group(2), "&")) {
            String[] parts = parameter.split("=", 2);
            putOfLink(parts[0], parts.length > 1 ? parts[1] : "", values);
        }
        values.computeIfPresent("01", (identifier, gtin) -> "0".repeat(Math.max(0, 14 - gtin.length())) + gtin);
        return values;
    }

    /** A site may add parameters of its own. */
    private static void putOfLink(String name, String encoded, Map<String, String> values) {
        String identifier = LINK_NAMES.getOrDefault(name.toLowerCase(Locale.ROOT), name);
        if (IDENTIFIER.matcher(identifier).matches()) {
            values.putIfAbsent(
                    identifier,
                    URLDecoder.decode(
                            encoded.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"),
                            StandardCharsets.UTF_8));
        }
    }
}
