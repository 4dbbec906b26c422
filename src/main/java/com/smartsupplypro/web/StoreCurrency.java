package com.smartsupplypro.web;

import com.smartsupplypro.storage.SetupException;
import com.smartsupplypro.storage.SetupStep;
import com.smartsupplypro.storage.StoreSettings;
import java.util.Currency;
import java.util.Optional;
import lombok.extern.slf4j.Slf4j;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The installation's one currency: the one that is set, or else the one that the store has recorded. */
@Slf4j
@Component
@Order(SetupStep.SETTINGS)
public class StoreCurrency implements SetupStep {
    private final @Nullable String wanted;
    private final StoreSettings settings;
    private volatile String code = "EUR";

    StoreCurrency(@Value("${ssp.currency}") String setting, StoreSettings settings) {
        wanted = setting.isBlank()
                ? null
                : Currency.getAvailableCurrencies().stream()
                        .map(Currency::getCurrencyCode)
                        .filter(setting::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new SetupException(
                                "SSP_CURRENCY is no currency: " + setting, "Set it to an ISO 4217 code, such as EUR."));
        this.settings = settings;
    }

    @Override
    public void run() {
        Optional<String> recorded = settings.get(StoreSettings.Name.CURRENCY);
        code = wanted == null ? recorded.orElse(code) : wanted;
        recorded.filter(before -> !before.equals(code))
                .ifPresent(before -> log.warn(
                        "SSP_CURRENCY changes this store's currency from {} to {}. No amount is converted.",
                        before,
                        code));
        settings.record(StoreSettings.Name.CURRENCY, code);
    }

    public String code() {
        return code;
    }

    /** As it is stored: null for the installation's own. */
    public @Nullable String ifForeign(@Nullable String currency) {
        return code.equals(currency) ? null : currency;
    }

    public String orOwn(@Nullable String currency) {
        return currency == null ? code : currency;
    }
}
