package com.smartsupplypro.access;

import com.smartsupplypro.storage.Ids;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface AccountRepository extends JpaRepository<Account, Long> {
    @Query("select a from Account a where a.id = :id")
    Optional<Account> find(long id);

    default Account get(String id) {
        return find(Ids.USER.parse(id)).orElseThrow(() -> Ids.USER.notFound(id));
    }

    Optional<Account> findByEmailKey(String key);

    List<Account> findAllByOrderByEmailKey();

    long countByRoleAndEnabledTrue(Role role);
}
