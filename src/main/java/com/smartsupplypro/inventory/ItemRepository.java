package com.smartsupplypro.inventory;

import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Ids;
import jakarta.persistence.LockModeType;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;

interface ItemRepository extends JpaRepository<Item, Long> {
    long countBySupplierIdAndDeletedFalse(long supplierId);

    @Override
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Item> findById(Long id);

    default Optional<Item> lock(long id) {
        return findById(id).filter(item -> !item.isDeleted());
    }

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select i from Item i where i.id in :ids and i.deleted = false order by i.id")
    List<Item> lockInOrder(List<Long> ids);

    default Item lock(String id) {
        return lock(Ids.ITEM.parse(id)).orElseThrow(() -> Ids.ITEM.notFound(id));
    }

    /** In id order, so that two writers who want the same items cannot wait for each other. */
    default Map<Long, Item> lockAll(Collection<Long> ids) {
        Map<Long, Item> locked = new HashMap<>();
        Chunks.forLookup(ids).forEach(chunk -> lockInOrder(chunk).forEach(item -> locked.put(item.getId(), item)));
        return locked;
    }
}
