package com.smartsupplypro.access.login;

import com.smartsupplypro.access.Role;
import com.smartsupplypro.storage.SetupException;
import com.smartsupplypro.storage.SetupStep;
import com.smartsupplypro.storage.StoreSettings;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AnonymousConfigurer;
import org.springframework.stereotype.Component;

/** Lets anybody read a store of sample data, and no other. */
@Component
@Order(SetupStep.GUESTS)
class Guests implements SetupStep {
    private final boolean welcome;
    private final StoreSettings settings;

    Guests(@Value("${ssp.demo-guest}") boolean welcome, StoreSettings settings) {
        this.welcome = welcome;
        this.settings = settings;
    }

    @Override
    public void run() {
        if (welcome && settings.get(StoreSettings.Name.FILLED_BY_DEMO).isEmpty()) {
            throw new SetupException(
                    "SSP_DEMO_GUEST would let anybody read this store, and SSP_DEMO did not fill it.",
                    "Unset SSP_DEMO_GUEST, or set SSP_DEMO=true too and start on an empty store.");
        }
    }

    /** A guest stays anonymous, so whatever a viewer may not do asks for a login. */
    void admit(AnonymousConfigurer<HttpSecurity> anonymous) {
        if (welcome) {
            anonymous.principal("guest").authorities(Role.VIEWER.authorities());
        }
    }
}
