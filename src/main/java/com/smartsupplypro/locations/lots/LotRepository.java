package com.smartsupplypro.locations.lots;

import org.springframework.data.jpa.repository.JpaRepository;

interface LotRepository extends JpaRepository<Lot, Long> {
    Lot findOneById(long id);
}
