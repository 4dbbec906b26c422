package com.smartsupplypro.access.tokens;

import com.smartsupplypro.storage.Vendor;
import com.smartsupplypro.storage.entities.EntityTable;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

@Repository
class TokenRepository extends EntityTable<ApiToken> {
    TokenRepository(JdbcTemplate jdbc, Vendor vendor) {
        super(ApiToken.class, "api_token", jdbc, vendor);
    }

    List<ApiToken> ownedBy(String owner) {
        return where("owner = ? order by id", owner);
    }

    Optional<ApiToken> find(long id, String owner) {
        return one("id = ? and owner = ?", id, owner);
    }
}
