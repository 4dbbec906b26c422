package com.smartsupplypro.inventory;

import jakarta.persistence.LockModeType;
import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;

interface ItemRepository extends JpaRepository<Item, Long> {
    long countBySupplierIdAndDeletedFalse(long supplierId);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select i from Item i where i.id in :ids and i.deleted = false order by i.id")
    List<Item> lockInOrder(List<Long> ids);
}
