package com.smartsupplypro.analytics.journal;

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
@Publishes("accounts.updated")
@RequiredArgsConstructor
public class AccountsService {
    private final AccountsRepository accounts;
    private final AccountsValidator validator;
    private final AccountsMapper mapper;
    private final StoreLocks locks;
    private final Events events;

    @Transactional(readOnly = true)
    AccountsResponse get() {
        return mapper.toResponse(stored());
    }

    public void update(@Valid AccountsRequest request, NamedFields named, ExpectedVersion expected) {
        locks.acquire(StoreLocks.Name.ACCOUNTS);
        JournalAccounts stored = stored();
        validator.checkUpdate(stored, request, expected);
        AccountsRequest before = mapper.toRequest(stored);
        AccountsRequest wanted = named.without("version").overlay(request, before);
        if (!wanted.equals(before)) {
            stored.describe(wanted);
            validator.checkStockIsApart(mapper.toResponse(stored));
            accounts.saveAndFlush(stored);
            events.changed("accounts.updated", "accounts", "", Changes.between(before, mapper.toRequest(stored)));
        }
    }

    private JournalAccounts stored() {
        return accounts.findOneById(JournalAccounts.ID).orElseGet(JournalAccounts::new);
    }
}
