package com.smartsupplypro.purchasing;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;

@DistinctItems
public record ReceiptRequest(
        @NotEmpty(message = "{validation.list.empty}") @Size(max = LineRequest.MOST, message = "{error.limit.lines}")
        List<@NotNull(message = "{validation.type.object}") @Valid LineRequest> lines)
        implements DistinctItems.Lined {}
