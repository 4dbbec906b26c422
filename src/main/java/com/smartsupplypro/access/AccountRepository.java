package com.smartsupplypro.access;

import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Vendor;
import com.smartsupplypro.storage.entities.EntityTable;
import com.smartsupplypro.validation.Texts;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

@Repository
class AccountRepository extends EntityTable<Account> {
    AccountRepository(JdbcTemplate jdbc, Vendor vendor) {
        super(Account.class, "account", jdbc, vendor);
    }

    Account get(String id) {
        return one("id = ?", Ids.USER.parse(id)).orElseThrow(() -> Ids.USER.notFound(id));
    }

    Optional<Account> withEmail(String email) {
        return one("email_key = ?", Texts.identity(email));
    }

    List<Account> all() {
        return where("true order by email_key");
    }

    long count() {
        return count("true");
    }

    long countAdministrators() {
        return count("enabled and role = ?", Role.ADMIN);
    }
}
