package com.smartsupplypro.stock.closing;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;

interface ClosingRepository extends JpaRepository<Closing, Long> {
    List<Closing> findTop100ByOrderByIdDesc();
}
