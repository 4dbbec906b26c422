package com.smartsupplypro.attachments;

import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.locks.HeldRows;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Looks for a file's owner by its table alone, since the features that own files lie above this one. */
@Component
@RequiredArgsConstructor
class AttachmentOwners {
    private final JdbcClient jdbc;
    private final HeldRows rows;

    boolean exists(AttachmentOwner kind, long id) {
        return new Select(jdbc, "id", kind.table)
                .where("id = ?", id)
                .where(kind.condition)
                .exists();
    }

    /** Tells whether it exists. */
    boolean lock(AttachmentOwner kind, long id) {
        return !rows.lockOnly(kind.table, List.of(id), kind.condition).isEmpty();
    }
}
