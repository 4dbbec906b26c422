package com.smartsupplypro.locations;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;

interface LocationRepository extends JpaRepository<Location, Long> {
    Optional<Location> findOneById(long id);

    List<Location> findByIdIn(List<Long> ids);

    /** Each after its parent, the deleted ones too. */
    List<Location> findAllByOrderBySortPathAscIdAsc();

    boolean existsByParentIdAndNameKeyAndIdNot(long parentId, String nameKey, long id);

    boolean existsByCodeKeyAndIdNot(String codeKey, long id);

    /** In id order, as a booking locks them. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    List<Location> findLockedByLineageGreaterThanEqualAndLineageLessThanOrderById(String from, String until);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    List<Location> findLockedByIdInOrderById(List<Long> ids);

    @Query(value = "select exists (select 1 from stock_place where location_id = ?1)", nativeQuery = true)
    boolean hasStock(long id);

    @Query(
            value = "select name from item where home_location_id = ?1 and not deleted order by search_name limit 5",
            nativeQuery = true)
    List<String> someItemsAtHome(long id);

    @Query(value = "select id from location where held_back = true", nativeQuery = true)
    Set<Long> heldBack();
}
