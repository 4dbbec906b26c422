package com.smartsupplypro.access;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;

interface TokenRepository extends JpaRepository<ApiToken, Long> {
    List<ApiToken> findByOwnerOrderById(String owner);

    Optional<ApiToken> findByIdAndOwner(long id, String owner);
}
