package com.smartsupplypro.purchasing.documents;

import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import jakarta.validation.Valid;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@Publishes("company.updated")
@RequiredArgsConstructor
public class CompanyService {
    private final CompanyRepository companies;
    private final CompanyValidator validator;
    private final CompanyMapper mapper;
    private final StoreLocks locks;
    private final Events events;

    @Transactional(readOnly = true)
    public CompanyResponse get() {
        return mapper.toResponse(stored());
    }

    public void update(@Valid CompanyRequest request, NamedFields named, ExpectedVersion expected) {
        locks.acquire(StoreLocks.Name.COMPANY);
        Company company = stored();
        validator.checkUpdate(company, request, expected);
        CompanyRequest before = mapper.toRequest(company);
        CompanyRequest wanted = named.without("version").overlay(request, before);
        if (!wanted.equals(before)) {
            company.describe(wanted);
            companies.saveAndFlush(company);
            events.changed("company.updated", "company", request.name(), Changes.between(before, wanted));
        }
    }

    private Company stored() {
        return companies.findOneById(Company.ID).orElseGet(Company::new);
    }
}
