package com.smartsupplypro.web;

import com.smartsupplypro.storage.SetupException;
import java.util.Currency;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** The installation's one currency. */
@Component
public class StoreCurrency {
    private final Currency currency;

    StoreCurrency(@Value("${ssp.currency}") String code) {
        currency = Currency.getAvailableCurrencies().stream()
                .filter(known -> known.getCurrencyCode().equalsIgnoreCase(code))
                .findFirst()
                .orElseThrow(() -> new SetupException(
                        "SSP_CURRENCY is no currency: " + code, "Set it to an ISO 4217 code, such as EUR."));
    }

    public String code() {
        return currency.getCurrencyCode();
    }
}
