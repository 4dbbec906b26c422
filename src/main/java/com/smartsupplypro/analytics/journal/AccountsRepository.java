package com.smartsupplypro.analytics.journal;

import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;

interface AccountsRepository extends JpaRepository<JournalAccounts, Long> {
    Optional<JournalAccounts> findOneById(long id);
}
