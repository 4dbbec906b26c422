package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.ledger.totals.Totals;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.validation.Texts;
import com.smartsupplypro.web.StoreCurrency;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class Suggestions {
    private static final Map<String, Comparator<Need>> ORDERS = Map.of(
            "urgency",
            Need.BY_URGENCY,
            "itemName",
            Comparator.comparing(need -> Texts.searchable(need.supply().itemName())),
            "supplierName",
            Comparator.comparing(need -> Texts.searchable(need.supply().source().supplierName())),
            "onHand",
            Comparator.comparing(need -> need.supply().available()),
            "dailyDemand",
            Comparator.comparing(Need::sold),
            "suggestedQuantity",
            Comparator.comparing(Need::suggestedQuantity));

    private final Needs needs;
    private final Totals ledger;
    private final StoreCurrency currency;

    /** A page, with what all pages cost. */
    record SuggestionPage(
            List<Suggestion> content,
            int number,
            int size,
            long totalElements,
            long totalPages,
            @Schema(description = "By currency") Map<String, BigDecimal> totals) {}

    /** The most urgent first. */
    public List<Suggestion> all(ItemKind kind, Scope scope, Level level) {
        return needsOf(kind, scope, level).stream()
                .map(need -> need.toSuggestion(currency))
                .toList();
    }

    public Page<Suggestion> toMake(Scope scope, Level level, Paging paging) {
        return Page.cutFrom(() -> needsOf(ItemKind.MADE, scope, level), paging, "urgency", ORDERS)
                .map(need -> need.toSuggestion(currency));
    }

    SuggestionPage page(Scope scope, Level level, Paging paging) {
        Map<String, BigDecimal> totals = new TreeMap<>();
        Page<Suggestion> page = Page.cutFrom(
                        () -> {
                            List<Need> all = needsOf(ItemKind.BOUGHT, scope, level);
                            all.forEach(need -> totals.merge(
                                    currency.orOwn(
                                            need.supply().source().terms().currency()),
                                    need.total(),
                                    BigDecimal::add));
                            return all;
                        },
                        paging,
                        "urgency",
                        ORDERS)
                .map(need -> need.toSuggestion(currency));
        return new SuggestionPage(
                page.content(), page.number(), page.size(), page.totalElements(), page.totalPages(), totals);
    }

    private List<Need> needsOf(ItemKind kind, Scope scope, Level level) {
        return ledger.read(() -> needs.mostUrgentFirst(kind, scope.supplier(), level.serviceLevel()));
    }
}
