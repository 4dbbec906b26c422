package com.smartsupplypro.purchasing.bills;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;

interface BillRepository extends JpaRepository<Bill, Long> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Bill> findLockedById(long id);

    boolean existsBySupplierIdAndNumberKeyAndIdNot(long supplierId, String numberKey, long id);

    List<Bill> findTop5BySupplierIdAndStatusOrderById(long supplierId, BillStatus status);

    List<Bill> findByIdInOrderById(List<Long> ids);

    @Query(value = "select id from bill where supplier_id = ?1", nativeQuery = true)
    List<Long> findIdsOfSupplier(long supplierId);

    @Query(value = "select distinct bill_id from bill_line where item_id = ?1", nativeQuery = true)
    List<Long> findIdsWithItem(long itemId);
}
