package com.smartsupplypro.locations.lots;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;

interface LotRepository extends JpaRepository<Lot, Long> {
    Lot findOneById(long id);

    List<Lot> findByIdIn(List<Long> ids);
}
