package com.smartsupplypro.purchasing.documents;

import com.smartsupplypro.validation.ExpectedVersion;
import org.springframework.stereotype.Component;

@Component
class CompanyValidator {

    void checkUpdate(Company stored, CompanyRequest request, ExpectedVersion expected) {
        expected.check(stored.getVersion(), request.version(), Company.class);
    }
}
