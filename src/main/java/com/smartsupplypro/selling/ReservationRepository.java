package com.smartsupplypro.selling;

import jakarta.persistence.LockModeType;
import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

interface ReservationRepository extends JpaRepository<Reservation, Long> {
    List<Reservation> findByIdIn(List<Long> ids);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    List<Reservation> findLockedByIdIn(List<Long> ids);
}
