package com.smartsupplypro.catalog;

import com.smartsupplypro.storage.SetupException;
import java.util.Locale;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** The method of a new item that names none. */
@Component
public class DefaultCosting {
    private final CostingMethod method;

    DefaultCosting(@Value("${ssp.costing}") String setting) {
        try {
            method = setting.isBlank()
                    ? CostingMethod.AVERAGE
                    : CostingMethod.valueOf(setting.strip().toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new SetupException("SSP_COSTING is no costing method: " + setting, "Set it to AVERAGE or FIFO.");
        }
    }

    public CostingMethod method() {
        return method;
    }
}
