package com.smartsupplypro.events.webhooks;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

interface WebhookRepository extends JpaRepository<Webhook, Long> {
    Optional<Webhook> findOneById(long id);

    List<Webhook> findAllByOrderById();

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Webhook> findLockedById(long id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    List<Webhook> findLockedByTroublePausedUntilNotNullOrderById();
}
