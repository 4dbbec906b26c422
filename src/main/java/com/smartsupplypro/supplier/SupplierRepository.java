package com.smartsupplypro.supplier;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;

interface SupplierRepository extends JpaRepository<Supplier, Long> {
    Optional<Supplier> findByIdAndDeletedFalse(long id);

    long countByDeletedFalse();

    List<Supplier> findByDeletedFalseAndSearchNameContainingOrderBySearchNameAscIdAsc(String part);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select s from Supplier s where s.id in :ids and s.deleted = false order by s.id")
    List<Supplier> lockAll(List<Long> ids);
}
