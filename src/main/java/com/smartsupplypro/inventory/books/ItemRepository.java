package com.smartsupplypro.inventory.books;

import jakarta.persistence.LockModeType;
import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;

public interface ItemRepository extends JpaRepository<StockedItem, Long> {
    long countByDetailsSupplierIdAndDeletedFalse(long supplierId);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select i from StockedItem i where i.id in :ids and i.deleted = false order by i.id")
    List<StockedItem> lockInOrder(List<Long> ids);

    // Hibernate translates a query with a list anew each time.
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select i from StockedItem i where i.id = :id and i.deleted = false")
    List<StockedItem> lockOne(long id);
}
