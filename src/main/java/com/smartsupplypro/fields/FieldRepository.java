package com.smartsupplypro.fields;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;

interface FieldRepository extends JpaRepository<OwnField, Long> {
    Optional<OwnField> findOneById(long id);

    List<OwnField> findAllByOrderById();
}
