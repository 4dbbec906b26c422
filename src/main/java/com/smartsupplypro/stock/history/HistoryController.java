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
    Page<EntryResponse> searchEntries(@ParameterObject HistorySearch search, @ParameterObject Paging paging) {
        return history.search(search.toFilter(calendar), paging).map(mapper::toResponse);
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
