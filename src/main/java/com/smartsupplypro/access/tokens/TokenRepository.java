package com.smartsupplypro.access.tokens;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

interface TokenRepository extends JpaRepository<ApiToken, Long> {
    List<ApiToken> findByOwnerOrderById(String owner);

    Optional<ApiToken> findByIdAndOwner(long id, String owner);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<ApiToken> findLockedByIdAndOwner(long id, String owner);
}
