package com.smartsupplypro.purchasing.offers;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface OfferRepository extends JpaRepository<Offer, Long> {

    /** Those of a deleted supplier are gone with it. */
    @Query(
            value =
                    "select f.* from offer f left join supplier s on s.id = f.supplier_id where f.item_id in (?1) and not s.deleted",
            nativeQuery = true)
    List<Offer> findOfItems(List<Long> itemIds);

    List<Offer> findBySupplierId(long supplierId);

    @Query(value = "select item_id from offer where supplier_id = ?1", nativeQuery = true)
    List<Long> findItemIdsOf(long supplierId);
}
