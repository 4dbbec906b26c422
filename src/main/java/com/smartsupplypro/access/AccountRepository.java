package com.smartsupplypro.access;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

interface AccountRepository extends JpaRepository<Account, Long> {
    Optional<Account> findOneById(long id);

    Optional<Account> findByEmailKey(String key);

    List<Account> findAllByOrderByEmailKey();

    long countByRoleAndEnabledTrue(Role role);

    /** Not through Spring Session, whose own transaction would outlive a dry run. */
    @Modifying
    @Query(value = "delete from spring_session where principal_name = ?1 and session_id <> ?2", nativeQuery = true)
    void endSessions(String email, String sessionToKeep);
}
