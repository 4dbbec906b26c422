package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.web.StoreCurrency;
import java.util.Arrays;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Notices an amount that is marked with a currency other than the installation's. */
@Component
@RequiredArgsConstructor
public class Currencies {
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

    private static final Map<String, Set<String>> SYMBOLS = new ConcurrentHashMap<>();

    private final StoreCurrency store;

    /** The text without the installation's currency. Throws if it names another. */
    String strip(String text) {
        return MARK.matcher(text)
                .replaceAll(mark -> isCurrency(mark.group()) ? "" : Matcher.quoteReplacement(mark.group()));
    }

    static boolean isKnown(String word) {
        return isSymbol(word) || CODES.contains(word) || BY_NAME.containsKey(word.toLowerCase(Locale.ROOT));
    }

    /** Whether the sign, name or code can stand for this currency. */
    public static boolean canMean(String mark, String code) {
        return mark.equalsIgnoreCase(code)
                || BY_NAME.getOrDefault(mark.toLowerCase(Locale.ROOT), Set.of()).contains(code)
                || (mark.equals("€")
                        ? code.equals("EUR")
                        : isSymbol(mark)
                                && CODES.contains(code)
                                && symbolsOf(code).contains(mark));
    }

    /** The one currency that it stands for. A dollar sign has many. */
    public static @Nullable String codeOf(String mark) {
        Set<String> named = BY_NAME.getOrDefault(mark.toLowerCase(Locale.ROOT), Set.of());
        return CODES.contains(mark)
                ? mark
                : named.size() == 1
                        ? named.iterator().next()
                        : Map.of("€", "EUR", "£", "GBP", "US$", "USD").get(mark);
    }

    static @Nullable String markIn(String text) {
        return MARK.matcher(text)
                .results()
                .map(mark -> StringUtils.trimTrailingCharacter(mark.group(), '.'))
                .filter(Currencies::isKnown)
                .findFirst()
                .orElse(null);
    }

    static @Nullable String markInFormat(String numberFormat) {
        return markIn(LOCALE_IN_FORMAT.matcher(numberFormat).replaceAll(" $1 "));
    }

    /** For a line above the header, such as "Prices in USD". */
    static Stream<String> marksInTitle(String title) {
        return IN_TITLE.matcher(title)
                .results()
                .map(named -> markIn(named.group(1)))
                .filter(Objects::nonNull);
    }

    void checkFormat(String numberFormat) {
        strip(LOCALE_IN_FORMAT.matcher(numberFormat).replaceAll(" $1 "));
    }

    void checkCode(String text) {
        strip(text.length() == 3 ? text.toUpperCase(Locale.ROOT) : text);
    }

    private boolean isCurrency(String mark) {
        String word = StringUtils.trimTrailingCharacter(mark, '.');
        if (canMean(word, store.code())) {
            return true;
        }
        if (isKnown(word)) {
            throw InvalidRequestException.businessRuleViolation("import.cell.currency", word, store.code());
        }
        return false;
    }

    private static Set<String> symbolsOf(String code) {
        return SYMBOLS.computeIfAbsent(
                code,
                first -> Arrays.stream(Locale.getAvailableLocales())
                        .map(Currency.getInstance(code)::getSymbol)
                        .filter(Currencies::isSymbol)
                        .collect(Collectors.toSet()));
    }

    private static boolean isSymbol(String word) {
        return !word.isEmpty() && Character.getType(word.codePointBefore(word.length())) == Character.CURRENCY_SYMBOL;
    }
}
