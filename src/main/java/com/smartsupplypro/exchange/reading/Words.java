package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.inventory.books.costing.Reason;
import com.smartsupplypro.validation.Scalars;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The English and German words that stand for a country, a reason, yes or no. */
final class Words {
    private static final Map<String, String> COUNTRIES = new HashMap<>();
    private static final Map<String, Reason> REASONS = new HashMap<>();
    private static final Set<String> YES = Column.keys("yes, y, 1, ja, j, wahr");
    private static final Set<String> NO = Column.keys("no, n, 0, nein, falsch");

    static {
        for (String code : Locale.getISOCountries()) {
            Locale country = new Locale.Builder().setRegion(code).build();
            Stream.of(
                            country.getISO3Country(),
                            country.getDisplayCountry(Locale.ENGLISH),
                            country.getDisplayCountry(Locale.GERMAN))
                    .forEach(name -> COUNTRIES.put(Column.key(name.replace("&", "and")), code));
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
                .forEach((code, names) -> Column.keys(names).forEach(name -> COUNTRIES.put(name, code)));
        reason(Reason.INITIAL_STOCK, "opening stock, opening balance, Anfangsbestand");
        reason(Reason.PURCHASE, "purchased, receipt, received, Einkauf, Wareneingang");
        reason(Reason.RETURNED_BY_CUSTOMER, "customer return, Kundenretoure, Kundenrückgabe");
        reason(Reason.SOLD, "sale, sales, Verkauf, verkauft");
        reason(Reason.SCRAPPED, "scrap, verschrottet, Ausschuss");
        reason(Reason.DESTROYED, "vernichtet, zerstört");
        reason(Reason.DAMAGED, "damage, beschädigt, Bruch");
        reason(Reason.EXPIRED, "abgelaufen, verfallen");
        reason(Reason.LOST, "loss, verloren, Verlust, Schwund");
        reason(Reason.RETURNED_TO_SUPPLIER, "supplier return, Lieferantenretoure, Rückgabe an Lieferant");
        reason(Reason.MANUAL_UPDATE, "adjustment, correction, Korrektur");
        reason(Reason.STOCK_COUNT, "count, stocktake, Inventur, Zählung");
    }

    private Words() {}

    /** What is no known name is left for the supplier's constraint to judge. */
    static String country(String text) {
        return COUNTRIES.getOrDefault(Column.key(text.replace("&", "and")), text);
    }

    static Object reason(String text) {
        Reason known = REASONS.get(Column.key(text));
        return known != null ? known : Scalars.parse(text, Reason.class);
    }

    static Object yesOrNo(String text) {
        String key = Column.key(text);
        return YES.contains(key) || (!NO.contains(key) && (Boolean) Scalars.parse(text, Boolean.class));
    }

    private static void reason(Reason reason, String words) {
        Column.keys(reason + "," + words).forEach(word -> REASONS.put(word, reason));
    }
}
