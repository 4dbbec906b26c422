package com.smartsupplypro.scanning;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import org.springframework.stereotype.Component;

@Component
class LabelValidator {
    private static final int MOST = 2000;

    void check(LabelRequest request) {
        if (request.count() == 0) {
            throw InvalidRequestException.inField("itemIds", Message.of("stock.labels.none"));
        } else if (request.count() > MOST) {
            throw InvalidRequestException.inField("copies", Message.of("error.limit.labels", MOST));
        }
    }
}
