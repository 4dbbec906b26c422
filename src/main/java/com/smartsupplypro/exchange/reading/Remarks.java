package com.smartsupplypro.exchange.reading;

import java.util.Set;
import java.util.regex.Pattern;

/** What a header says beside its column's name: "Preis (€)", "Price in EUR", "Bestand (min)". */
final class Remarks {
    private static final Pattern REMARK =
            Pattern.compile("[(\\[][^)\\]]*[)\\]]|\\b(?:in\\s+)?(?:EUR|USD|GBP|CHF|(?i:euro))\\b|\\bin\\s+\\p{Sc}");
    private static final Pattern DAY = Pattern.compile("\\d{1,4}[-./]\\d\\d?[-./]\\d{1,4}");
    private static final Pattern WORD = Pattern.compile(Currencies.SYMBOL + "|[\\p{L}\\p{N}]+");
    private static final Set<String> HARMLESS =
            Column.keys("in, per, pro, je, of, as, at, am, Stand, current, aktuell, total, gesamt, "
                    + "unit, units, piece, pieces, pc, pcs, each, ea, item, items, qty, Stück, Stk, Stck, St, Einheit, Einheiten, Anzahl, "
                    + "day, days, d, Tag, Tage, Tagen, net, netto, gross, brutto, ex, excl, incl, exkl, inkl, zzgl, ohne, VAT, tax, MwSt, USt, "
                    + "EK, cost, purchase, Einkauf, optional, required, Pflicht, Pflichtfeld");

    private Remarks() {}

    static String removeFrom(String title) {
        return REMARK.matcher(title).replaceAll("");
    }

    /** False for "Preis (ct)" or "Lieferzeit (Wochen)", whose numbers are not the field's. Currencies are checked later. */
    static boolean leaveNumbersAsTheyAre(String title) {
        return REMARK.matcher(title)
                .results()
                .flatMap(remark ->
                        WORD.matcher(DAY.matcher(remark.group()).replaceAll("")).results())
                .allMatch(word -> HARMLESS.contains(Column.key(word.group())) || Currencies.isKnown(word.group()));
    }
}
