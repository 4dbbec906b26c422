package com.smartsupplypro.locations.lots;

import com.smartsupplypro.validation.ExpectedVersion;
import org.springframework.stereotype.Component;

@Component
class LotValidator {

    void checkUpdate(Lot stored, LotRequest request, ExpectedVersion expected) {
        expected.check(stored.getVersion(), request.version(), Lot.class);
    }
}
