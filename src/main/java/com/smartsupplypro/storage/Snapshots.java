package com.smartsupplypro.storage;

import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;

@Component
public class Snapshots {
    /** Every query of the work sees the same state of the store. H2 gives that only at this isolation level. */
    @Transactional(readOnly = true, isolation = Isolation.SERIALIZABLE)
    public <T> T read(Supplier<T> work) {
        return work.get();
    }
}
