package com.smartsupplypro.purchasing.documents;

import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.i18n.Message;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Texts, days and numbers in one language. */
record Wording(Catalog catalog, Locale locale) {
    String say(String key, @Nullable Object... arguments) {
        return catalog.translate(Message.of(key, arguments), locale.getLanguage());
    }

    /** With the month's name, since a supplier abroad may read 04/03 either way. */
    String day(LocalDate day) {
        return DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                .withLocale(locale)
                .format(day);
    }

    /** With all its decimals. */
    String number(BigDecimal number) {
        NumberFormat format = NumberFormat.getNumberInstance(locale);
        format.setMinimumFractionDigits(number.scale());
        format.setMaximumFractionDigits(number.scale());
        return format.format(number);
    }

    String country(String code) {
        return new Locale.Builder().setRegion(code).build().getDisplayCountry(locale);
    }
}
