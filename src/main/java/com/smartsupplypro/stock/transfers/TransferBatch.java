package com.smartsupplypro.stock.transfers;

import com.smartsupplypro.catalog.NamesItem;
import com.smartsupplypro.catalog.QuantityRange;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.NamesPlace;
import com.smartsupplypro.stock.Serials;
import com.smartsupplypro.validation.Coherent;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.Verdict;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record TransferBatch(
        @NotEmpty(message = "{validation.list.empty}") @Size(max = 1000, message = "{error.limit.movements}")
        List<@NotNull(message = "{validation.type.object}") @Valid TransferRequest> transfers,

        @Text(max = Text.LONG, multiline = true) @Nullable String note) {
    @NamesItem
    @Coherent(rule = "toLocationId must differ from fromLocationId.")
    public record TransferRequest(
            @Text @Nullable String itemId,
            @Text @Nullable String sku,

            @NotNull(message = "{purchasing.line.quantity.required}")
            @QuantityRange(zeroAllowed = false, message = "{purchasing.line.quantity.min}")
            Quantity quantity,

            @NotBlank(message = "{stock.transfer.location.required}") @Text
            String fromLocationId,

            @NotBlank(message = "{stock.transfer.location.required}") @Text
            String toLocationId,

            @Text(max = Placement.LONGEST_LOT) @Nullable String lot,

            @Size(max = 1000, message = "{error.limit.serials}") @Serials @Nullable
            List<String> serials)
            implements NamesItem.Reference, NamesPlace, Coherent.Parts {

        @Override
        public boolean fit(ConstraintValidatorContext context) {
            return toLocationId == null
                    || !toLocationId.equals(fromLocationId)
                    || Verdict.rejectField(context, "toLocationId", "{stock.transfer.same.location}");
        }

        @Override
        public String locationId() {
            return fromLocationId;
        }
    }
}
