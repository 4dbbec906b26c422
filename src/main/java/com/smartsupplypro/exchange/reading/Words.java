package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.validation.Scalars;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The English and German words that stand for a country, a reason, yes or no. */
public final class Words {
    private static final Map<String, String> COUNTRIES = new HashMap<>();
    private static final Map<String, Reason> REASONS = new HashMap<>();
    private static final Set<String> YES = Vocabulary.keysOf("yes");
    private static final Set<String> NO = Vocabulary.keysOf("no");
    private static final Set<String> AVAILABILITY = Vocabulary.keysOf("availability");
    private static final Set<String> NO_QUANTITY = Vocabulary.keysOf("noQuantity");
    private static final Set<String> NO_VARIANT = Vocabulary.keysOf("noVariant");
    private static final Set<String> NO_VARIATION = Vocabulary.keysOf("noVariation");
    private static final Set<String> NO_PRICE = Vocabulary.keysOf("noPrice");

    static {
        for (String code : Locale.getISOCountries()) {
            Locale country = new Locale.Builder().setRegion(code).build();
            Stream.of(
                            country.getISO3Country(),
                            country.getDisplayCountry(Locale.ENGLISH),
                            country.getDisplayCountry(Locale.GERMAN))
                    .forEach(name -> COUNTRIES.put(Vocabulary.key(name.replace("&", "and")), code));
        }
        Map.of(
                        "GB",
                        "UK, Great Britain, England, Scotland, Wales, Northern Ireland, Großbritannien, Schottland",
                        "US",
                        "United States of America, Vereinigte Staaten von Amerika",
                        "NL",
                        "Holland, The Netherlands",
                        "CZ",
                        "Czech Republic, Tschechische Republik",
                        "TR",
                        "Turkey, Türkiye",
                        "HK",
                        "Hong Kong",
                        "KR",
                        "Republic of Korea",
                        "RU",
                        "Russian Federation",
                        "CI",
                        "Ivory Coast, Elfenbeinküste")
                .forEach((code, names) -> Vocabulary.keys(names).forEach(name -> COUNTRIES.put(name, code)));
        Vocabulary.meanings("reason").forEach((word, reason) -> REASONS.put(word, Reason.valueOf(reason)));
        Arrays.stream(Reason.values()).forEach(reason -> REASONS.put(Vocabulary.key(reason.name()), reason));
    }

    private Words() {}

    /** What is no known name is left for the supplier's constraint to judge. */
    static String country(String text) {
        return COUNTRIES.getOrDefault(Vocabulary.key(text.replace("&", "and")), text);
    }

    static Object reason(String text) {
        Reason known = REASONS.get(Vocabulary.key(text));
        return known != null ? known : Scalars.parse(text, Reason.class);
    }

    /** A cross is a yes only under a title such as "discontinued", where the empty cells rightly mean active. */
    static boolean yesOrNo(String text, boolean inverted) {
        String key = flagKey(text);
        boolean yes = YES.contains(key)
                || (inverted && key.equals("x"))
                || (!NO.contains(key) && (Boolean) Scalars.parse(text, Boolean.class));
        return yes != inverted;
    }

    public static boolean isNo(String text) {
        return NO.contains(flagKey(text));
    }

    static boolean isYesOrNo(String text) {
        String key = flagKey(text);
        return YES.contains(key) || NO.contains(key) || AVAILABILITY.contains(key);
    }

    static boolean isNoQuantity(String text) {
        return Character.isLetter(text.charAt(0)) && NO_QUANTITY.contains(Vocabulary.key(text));
    }

    /** A till's word for a price that is typed in at each sale. */
    static boolean isNoPrice(String text) {
        return Character.isLetter(text.charAt(0)) && NO_PRICE.contains(Vocabulary.key(text));
    }

    public static boolean isNoVariation(String text) {
        return NO_VARIATION.contains(Vocabulary.key(text));
    }

    public static boolean isNoVariant(String text) {
        return NO_VARIANT.contains(Vocabulary.key(text));
    }

    // Neither -1 nor 0.1 is a yes.
    private static String flagKey(String text) {
        return text.matches(".*\\d.*") ? text : Vocabulary.key(text);
    }
}
