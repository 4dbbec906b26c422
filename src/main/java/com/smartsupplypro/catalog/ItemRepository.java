package com.smartsupplypro.catalog;

import jakarta.persistence.LockModeType;
import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

public interface ItemRepository extends JpaRepository<Item, Long>, BookingRows {
    long countBySupplierIdAndDeletedFalse(long supplierId);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    List<Item> findLockedByDeletedFalseAndIdInOrderById(List<Long> ids);

    List<Item> findByIdIn(List<Long> ids);
}
