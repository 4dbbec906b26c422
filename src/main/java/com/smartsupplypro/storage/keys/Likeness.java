package com.smartsupplypro.storage.keys;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Two keys of a name, of which one is equal for names that differ only in punctuation, spaces, accents, word order or a legal form. */
record Likeness(String joined, String sorted) {
    private static final Set<String> LEGAL_FORMS = Set.of(
            "gmbh",
            "mbh",
            "ag",
            "kg",
            "kgaa",
            "ohg",
            "gbr",
            "ug",
            "ek",
            "ev",
            "eg",
            "se",
            "co",
            "cokg",
            "ltd",
            "limited",
            "llc",
            "llp",
            "lp",
            "plc",
            "inc",
            "incorporated",
            "corp",
            "corporation",
            "company",
            "pty",
            "sa",
            "sarl",
            "sas",
            "sl",
            "srl",
            "spa",
            "bv",
            "nv",
            "ab",
            "as",
            "aps",
            "oy",
            "sro",
            "kft");

    /** A mark between two digits stays, since 1.5 and 1/2 are neither 15 nor 12. */
    private static final Pattern WORD = Pattern.compile("(?:[\\p{L}\\p{M}\\p{N}+]|(?<=\\d)[.,/](?=\\d))+");

    /** As in S.A. and e.K. */
    private static final Pattern DOT_IN_ABBREVIATION = Pattern.compile("(?<=(?<!\\p{L})\\p{L})\\.(?=\\p{L})");

    /** Of a {@link Texts#searchable} name. */
    static Likeness of(String name) {
        String plain =
                name.indexOf('.') < 0 ? name : DOT_IN_ABBREVIATION.matcher(name).replaceAll("");
        List<String> words = WORD.matcher(plain)
                .results()
                .map(word -> word.group().replace(',', '.'))
                .collect(Collectors.toCollection(ArrayList::new));
        // Only at the end, and not after a number, where kg is a weight.
        while (words.size() > 1 && LEGAL_FORMS.contains(words.get(words.size() - 1)) && !isWeight(words)) {
            words.remove(words.size() - 1);
        }
        StringBuilder joined = new StringBuilder();
        for (String word : words) {
            boolean betweenDigits = endsInDigit(joined) && Character.isDigit(word.charAt(0));
            joined.append(betweenDigits ? " " : "").append(word);
        }
        Collections.sort(words);
        return words.isEmpty() ? new Likeness(name, name) : new Likeness(joined.toString(), String.join(" ", words));
    }

    private static boolean isWeight(List<String> words) {
        return words.get(words.size() - 1).equals("kg") && endsInDigit(words.get(words.size() - 2));
    }

    private static boolean endsInDigit(CharSequence text) {
        return !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
    }
}
