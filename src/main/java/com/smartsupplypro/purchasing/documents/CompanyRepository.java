package com.smartsupplypro.purchasing.documents;

import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;

interface CompanyRepository extends JpaRepository<Company, Long> {
    Optional<Company> findOneById(long id);
}
