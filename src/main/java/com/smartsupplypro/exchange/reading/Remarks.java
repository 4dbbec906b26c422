package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.catalog.UnitNames;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a header says beside its column's name: "Preis (€)", "Price in EUR", "Bestand (min)". */
final class Remarks {
    private static final Pattern REMARK = Pattern.compile(
            "[(\\[][^)\\]]*[)\\]]|\\b(?:in\\s+)?(?:EUR|USD|GBP|CHF|(?i:euro))\\b|\\bin\\s+(?:\\p{Sc}|(?:kg|g|m|l|Stk|Stück|pcs)\\.?$)");
    private static final Pattern DAY = Pattern.compile("\\d{1,4}[-./]\\d\\d?[-./]\\d{1,4}");
    private static final Pattern WORD = Pattern.compile(Currencies.SYMBOL + "|[\\p{L}\\p{N}]+");
    private static final Set<String> HARMLESS =
            Vocabulary.keys("in, per, pro, je, of, as, at, am, Stand, current, aktuell, total, gesamt, "
                    + "unit, units, piece, pieces, pc, pcs, each, ea, item, items, qty, Stück, Stk, Stck, St, Einheit, Einheiten, Anzahl, "
                    + "day, days, d, Tag, Tage, Tagen, net, netto, gross, brutto, ex, excl, incl, exkl, inkl, zzgl, ohne, VAT, tax, MwSt, USt, "
                    + "EK, cost, purchase, Einkauf, optional, required, Pflicht, Pflichtfeld, not, editable");

    private Remarks() {}

    static String removeFrom(String title) {
        return REMARK.matcher(title).replaceAll("");
    }

    /** With only those remarks that could be a shop's name, or change a number. */
    static String withoutHarmless(String title) {
        return REMARK.matcher(DAY.matcher(title).replaceAll(""))
                .replaceAll(remark -> leaveNumbersAsTheyAre(remark.group(), false) ? "" : "$0");
    }

    /** False for "Preis (ct)" or "Lieferzeit (Wochen)", whose numbers are not the field's. Currencies are checked later. */
    static boolean leaveNumbersAsTheyAre(String title, boolean ofQuantities) {
        return wordsIn(title)
                .allMatch(word -> HARMLESS.contains(Vocabulary.key(word))
                        || Currencies.isKnown(word)
                        || (ofQuantities && UnitNames.isKnown(word)));
    }

    /** The kg of "Bestand (kg)". Pieces are what any quantity is in where nothing else is known. */
    static @Nullable String unitIn(String title) {
        return wordsIn(title)
                .filter(word -> UnitNames.isKnown(word) && !UnitNames.same(word, null))
                .findFirst()
                .orElse(null);
    }

    static @Nullable String currencyIn(String title) {
        return wordsIn(title).filter(Currencies::isKnown).findFirst().orElse(null);
    }

    /** Whether a cell below a title could be its remark. */
    static boolean isUnit(String text) {
        String remark = "(" + text.replaceAll("[()\\[\\]]", "") + ")";
        return wordsIn(remark).findAny().isPresent() && leaveNumbersAsTheyAre(remark, true);
    }

    private static Stream<String> wordsIn(String title) {
        return REMARK.matcher(title)
                .results()
                .flatMap(remark ->
                        WORD.matcher(DAY.matcher(remark.group()).replaceAll("")).results())
                .map(MatchResult::group);
    }
}
