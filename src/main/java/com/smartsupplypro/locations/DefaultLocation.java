package com.smartsupplypro.locations;

import com.smartsupplypro.storage.SetupStep;
import lombok.RequiredArgsConstructor;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** In SQL, since its id is not from the sequence. */
@Component
@Order(SetupStep.DEFAULT_LOCATION)
@RequiredArgsConstructor
class DefaultLocation implements SetupStep {
    private final JdbcTemplate jdbc;

    @Override
    public void run() {
        jdbc.update("""
                insert into location (id, version, name, parent_id, name_key, path, sort_path, lineage)
                select 1, 0, 'Main stock', 0, 'main stock', 'Main stock', 'main stock', '/1/'
                where not exists (select 1 from location where id = 1)""");
    }
}
