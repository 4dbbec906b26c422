package com.smartsupplypro.supplier;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

interface SupplierRepository extends JpaRepository<Supplier, Long> {
    Optional<Supplier> findByIdAndDeletedFalse(long id);

    Supplier findEvenIfDeletedById(long id);

    long countByDeletedFalse();

    List<Supplier> findByDeletedFalseAndSearchNameContainingOrderBySearchNameAscIdAsc(String part);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    List<Supplier> findLockedByDeletedFalseAndIdInOrderById(List<Long> ids);
}
