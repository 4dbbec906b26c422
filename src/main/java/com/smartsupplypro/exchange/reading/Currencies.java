package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.web.StoreCurrency;
import java.util.Arrays;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;

/** Notices an amount that is marked with a currency other than the installation's. */
@Component
class Currencies {
    static final String SYMBOL = "[A-Z]{0,3}\\p{Sc}";
    private static final Pattern MARK = Pattern.compile(SYMBOL + "|\\p{L}+\\.?");
    private static final Pattern LOCALE_IN_FORMAT = Pattern.compile("\\[\\$([^-\\]]*)[^]]*]|\\[[^]]*]|[_*].");
    private static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toSet());
    private static final Map<String, Set<String>> BY_NAME = Map.ofEntries(
            Map.entry("eur", Set.of("EUR")),
            Map.entry("euro", Set.of("EUR")),
            Map.entry("usd", Set.of("USD")),
            Map.entry("gbp", Set.of("GBP")),
            Map.entry("dollar", Set.of("USD", "CAD", "AUD", "NZD", "SGD", "HKD")),
            Map.entry("chf", Set.of("CHF")),
            Map.entry("fr", Set.of("CHF")),
            Map.entry("sfr", Set.of("CHF")),
            Map.entry("franken", Set.of("CHF")),
            Map.entry("zł", Set.of("PLN")),
            Map.entry("kč", Set.of("CZK")),
            Map.entry("kr", Set.of("DKK", "NOK", "SEK", "ISK")));
    private static final Pattern IN_TITLE = Pattern.compile(
            "(?:(?iu:preise?|prices?|costs?|beträge|amounts?)\\b.{0,30}?(?:\\bin|\\()|(?iu:währung|currency):?)\\h*("
                    + MARK + ")");

    private final StoreCurrency store;
    private final Supplier<Set<String>> symbols;

    Currencies(StoreCurrency store) {
        this.store = store;
        symbols = SingletonSupplier.of(() -> Arrays.stream(Locale.getAvailableLocales())
                .map(Currency.getInstance(store.code())::getSymbol)
                .collect(Collectors.toSet()));
    }

    /** The text without the installation's currency. Throws if it names another. */
    String strip(String text) {
        return MARK.matcher(text)
                .replaceAll(mark -> isCurrency(mark.group()) ? "" : Matcher.quoteReplacement(mark.group()));
    }

    static boolean isKnown(String word) {
        return isSymbol(word) || CODES.contains(word) || BY_NAME.containsKey(word.toLowerCase(Locale.ROOT));
    }

    /** For a line above the header, such as "Prices in USD". */
    void checkTitle(String title) {
        IN_TITLE.matcher(title).results().forEach(named -> strip(named.group(1)));
    }

    void checkFormat(String numberFormat) {
        strip(LOCALE_IN_FORMAT.matcher(numberFormat).replaceAll(" $1 "));
    }

    void checkCode(String text) {
        strip(text.length() == 3 ? text.toUpperCase(Locale.ROOT) : text);
    }

    private boolean isCurrency(String mark) {
        String word = StringUtils.trimTrailingCharacter(mark, '.');
        Set<String> named = BY_NAME.get(word.toLowerCase(Locale.ROOT));

        if (word.equalsIgnoreCase(store.code())
                || (named != null && named.contains(store.code()))
                || (isSymbol(word)
                        && (word.equals("€")
                                ? store.code().equals("EUR")
                                : symbols.get().contains(word)))) {
            return true;
        }
        if (isKnown(word)) {
            throw InvalidRequestException.businessRuleViolation("import.cell.currency", word, store.code());
        }
        return false;
    }

    private static boolean isSymbol(String word) {
        return Character.getType(word.codePointBefore(word.length())) == Character.CURRENCY_SYMBOL;
    }
}
