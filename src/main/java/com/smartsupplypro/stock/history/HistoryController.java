package com.smartsupplypro.stock.history;

import com.smartsupplypro.ledger.history.EntryFilter;
import com.smartsupplypro.ledger.history.History;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.totals.Totals;
import com.smartsupplypro.stock.EntryMapper;
import com.smartsupplypro.stock.EntryResponse;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.web.Portion;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.util.UriComponentsBuilder;

@RestController
@RequestMapping(HistoryController.PATH)
@RequiredArgsConstructor
@Tag(name = "Stock")
class HistoryController {
    static final String PATH = "/api/stock-history";

    private final History history;
    private final EntryMapper mapper;
    private final Totals totals;
    private final BusinessCalendar calendar;

    record Cursor(
            @Schema(description = "Continues after this entry; see the Link header") @Nullable
            String before) {}

    @Schema(name = "PageEntryResponse")
    record EntryPage(
            List<EntryResponse> content,
            int number,
            int size,
            long totalElements,
            long totalPages,

            @Schema(description = "Pass it as after. Null at the end, and in any order but that of time.") @Nullable
            String next) {}

    @GetMapping
    ResponseEntity<List<EntryResponse>> listEntries(@ParameterObject Cursor cursor) {
        return portion(EntryFilter.builder().build(), cursor, "");
    }

    @GetMapping("/item/{itemId}")
    ResponseEntity<List<EntryResponse>> listEntriesOfItem(@PathVariable String itemId, @ParameterObject Cursor cursor) {
        return portion(EntryFilter.builder().itemId(history.knownItem(itemId)).build(), cursor, "/item/" + itemId);
    }

    @GetMapping("/reason/{reason}")
    ResponseEntity<List<EntryResponse>> listEntriesWithReason(
            @PathVariable Reason reason, @ParameterObject Cursor cursor) {
        return portion(EntryFilter.builder().reason(reason).build(), cursor, "/reason/" + reason);
    }

    @GetMapping("/search")
    EntryPage searchEntries(
            @ParameterObject HistorySearch search,
            @ParameterObject Paging paging,
            @ParameterObject HistoryCursor.Continuation continuation) {
        HistoryCursor after = continuation.after() == null ? null : HistoryCursor.parse(continuation.after());
        Paging wanted = after == null ? paging : after.continuing(paging);
        History.Stretch stretch =
                history.search(search.toFilter(calendar), wanted, after == null ? null : after.last());
        Page<EntryResponse> page = stretch.page().map(mapper::toResponse);
        Optional<String> next = Optional.ofNullable(stretch.goesOnAfter())
                .flatMap(last -> History.risesInTime(wanted).map(rising -> new HistoryCursor(last, rising).toString()));
        return new EntryPage(
                page.content(), page.number(), page.size(), page.totalElements(), page.totalPages(), next.orElse(null));
    }

    @GetMapping("/people")
    @Operation(summary = "The email addresses of all who have booked")
    List<String> listPeople() {
        return totals.read(totals::people);
    }

    @GetMapping("/{id}")
    EntryResponse getEntry(@PathVariable String id) {
        return mapper.toResponse(history.get(id));
    }

    private ResponseEntity<List<EntryResponse>> portion(EntryFilter filter, Cursor cursor, String path) {
        return history.newestFirst(filter, cursor.before(), Portion.LARGEST)
                .map(mapper::toResponses)
                .linkedFrom(UriComponentsBuilder.fromPath(PATH + path));
    }
}
