package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.validation.Text;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

record OrderPatch(
        @Nullable Long version,
        @Nullable LocalDate expectedOn,
        @Text(max = Text.LONG, multiline = true) @Nullable String notes) {}
