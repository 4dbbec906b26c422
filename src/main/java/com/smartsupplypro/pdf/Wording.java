package com.smartsupplypro.pdf;

import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Texts, days and numbers in one language. */
public record Wording(Catalog catalog, Locale locale) {
    public String say(String key, @Nullable Object... arguments) {
        return catalog.translate(Message.of(key, arguments), locale.getLanguage());
    }

    /** With the month's name, since a supplier abroad may read 04/03 either way. */
    public String day(LocalDate day) {
        return DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                .withLocale(locale)
                .format(day);
    }

    /** With all its decimals. */
    public String number(BigDecimal number) {
        NumberFormat format = NumberFormat.getNumberInstance(locale);
        format.setMinimumFractionDigits(number.scale());
        format.setMaximumFractionDigits(number.scale());
        return format.format(number);
    }

    public String quantity(Quantity quantity, @Nullable String unit) {
        return number(quantity.toDecimal()) + " " + Objects.requireNonNullElse(unit, say("purchasing.document.pieces"));
    }

    /** Null without a value. */
    public @Nullable String labelled(String key, @Nullable String value) {
        return value == null ? null : say(key, value);
    }

    public String country(String code) {
        return new Locale.Builder().setRegion(code).build().getDisplayCountry(locale);
    }
}
