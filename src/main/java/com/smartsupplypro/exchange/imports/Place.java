package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.stock.Serials;
import com.smartsupplypro.validation.Text;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a row says that its stock lies. {@code written} tells rows apart also where their columns are ignored. */
public record Place(
        @Nullable String location,
        @Text(max = Placement.LONGEST_LOT) @Nullable String lot,
        @Nullable LocalDate expiresOn,

        @Size(max = 1000, message = "{error.limit.serials}") @Serials
        List<String> serials,

        String written) {
    static final Place NONE = new Place(null, null, null, List.of(), "");

    public boolean hasLot() {
        return lot != null || !serials.isEmpty();
    }
}
