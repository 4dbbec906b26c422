package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.ExpectedVersion;
import jakarta.persistence.LockModeType;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;

interface OrderRepository extends JpaRepository<PurchaseOrder, Long> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select o from PurchaseOrder o where o.id = :id")
    Optional<PurchaseOrder> lock(long id);

    default PurchaseOrder lock(String id, ExpectedVersion expected) {
        PurchaseOrder order = lock(Ids.ORDER.parse(id)).orElseThrow(() -> Ids.ORDER.notFound(id));
        expected.check(order.getVersion());
        return order;
    }
}
