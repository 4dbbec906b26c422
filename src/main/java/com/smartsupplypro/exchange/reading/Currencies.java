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
    private static final Pattern MARK = Pattern.compile("[A-Z]{0,3}\\p{Sc}|\\p{L}+\\.?");
    private static final Pattern LOCALE_IN_FORMAT = Pattern.compile("\\[\\$([^-\\]]*)[^]]*]|\\[[^]]*]|[_*].");
    private static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toSet());
    private static final Map<String, Set<String>> BY_NAME = Map.of(
            "euro",
            Set.of("EUR"),
            "fr",
            Set.of("CHF"),
            "sfr",
            Set.of("CHF"),
            "zł",
            Set.of("PLN"),
            "kč",
            Set.of("CZK"),
            "kr",
            Set.of("DKK", "NOK", "SEK", "ISK"));

    private final String code;
    private final Supplier<Set<String>> symbols;

    Currencies(StoreCurrency store) {
        code = store.code();
        symbols = SingletonSupplier.of(() -> Arrays.stream(Locale.getAvailableLocales())
                .map(Currency.getInstance(code)::getSymbol)
                .collect(Collectors.toSet()));
    }

    /** The text without the installation's currency. Throws if it names another. */
    String strip(String text) {
        return MARK.matcher(text)
                .replaceAll(mark -> isCurrency(mark.group()) ? "" : Matcher.quoteReplacement(mark.group()));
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
        boolean isSymbol = Character.getType(word.codePointBefore(word.length())) == Character.CURRENCY_SYMBOL;
        if (word.equalsIgnoreCase(code)
                || (named != null && named.contains(code))
                || (isSymbol
                        && (word.equals("€")
                                ? code.equals("EUR")
                                : symbols.get().contains(word)))) {
            return true;
        }
        if (isSymbol || named != null || CODES.contains(word)) {
            throw InvalidRequestException.businessRuleViolation("import.cell.currency", word, code);
        }
        return false;
    }
}
