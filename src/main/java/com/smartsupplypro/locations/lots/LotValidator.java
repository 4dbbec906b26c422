package com.smartsupplypro.locations.lots;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.validation.ExpectedVersion;
import org.springframework.stereotype.Component;

@Component
class LotValidator {

    void checkUpdate(Lot stored, LotRequest request, ExpectedVersion expected, boolean descendants) {
        if (descendants && request.blocked() == null) {
            throw InvalidRequestException.inField("blocked", Message.of("stock.lot.family.blocked"));
        }
        expected.check(stored.getVersion(), request.version(), Lot.class);
    }
}
