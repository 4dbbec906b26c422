package com.smartsupplypro.purchasing.documents;

import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import jakarta.validation.Valid;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Publishes("company.updated")
@RequiredArgsConstructor
public class CompanyService {
    private final JdbcClient jdbc;
    private final StoreLocks locks;
    private final Events events;

    Company get() {
        return new Select(jdbc, "*", "company")
                .one((row, n) -> new Company(
                        row.getLong("version"),
                        row.getString("name"),
                        row.getString("address"),
                        row.getString("email"),
                        row.getString("phone"),
                        row.getString("tax_id")))
                .orElse(Company.UNSET);
    }

    @Transactional
    public void update(@Valid CompanyRequest request, NamedFields named, ExpectedVersion expected) {
        locks.acquire(StoreLocks.Name.COMPANY);
        Company stored = get();
        expected.check(stored.version(), request.version(), Company.class);
        Company wanted = named.without("version")
                .overlay(
                        new Company(
                                0,
                                request.name(),
                                request.address(),
                                request.email(),
                                request.phone(),
                                request.taxId()),
                        stored);
        if (!wanted.equals(stored)) {
            events.changed("company.updated", "company", request.name(), Changes.between(stored, wanted));
            jdbc.sql("delete from company").update();
            jdbc.sql(
                            "insert into company (id, version, name, address, email, phone, tax_id) values (1, ?, ?, ?, ?, ?, ?)")
                    .params(Columns.row(
                            stored.version() + 1,
                            wanted.name(),
                            wanted.address(),
                            wanted.email(),
                            wanted.phone(),
                            wanted.taxId()))
                    .update();
        }
    }
}
