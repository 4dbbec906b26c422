package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.validation.NotInFuture;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

public record BillBookingOptions(
        @Schema(description = "Receives what has not been received, on the bill's date") @Nullable
        Boolean receive,

        @Schema(description = "With receive, accepts more than is outstanding on an order") @Nullable
        Boolean overDelivery,

        @Schema(description = "With receive, the day on which the goods arrive in place of the bill's")
        @NotInFuture
        @Nullable
        LocalDate receivedOn) {}
