package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.NotInFuture;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record ReceiptRequest(
        @NotEmpty(message = "{validation.list.empty}") @Size(max = LineRequest.MOST, message = "{error.limit.lines}")
        List<@NotNull(message = "{validation.type.object}") @Valid ReceiptLine> lines,

        @Schema(description = "Now, if absent") @NotInFuture @Nullable
        Moment receivedAt,

        @Text @Nullable String deliveryNote,

        @Schema(description = "The order's, if absent") @ExchangeRate @Nullable
        BigDecimal exchangeRate) {}
