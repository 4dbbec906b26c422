package com.smartsupplypro.events;

import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

record FeedRequest(
        @Schema(description = "The last answer's next, or an event's id")
        @Pattern(regexp = Event.ID_FORM, message = "{events.cursor.invalid}")
        @Nullable
        String after,

        @Size(max = 100, message = "{error.limit.lines}") @Nullable
        List<@KnownType String> type,

        @Text @Nullable String resourceId,

        @Min(value = 1, message = "{validation.number.min}")
        @Max(value = FeedRequest.MOST, message = "{validation.number.max}")
        @Nullable
        Integer limit) {
    static final int MOST = 1000;

    long place() {
        return after == null ? 0 : Event.placeOf(after);
    }
}
