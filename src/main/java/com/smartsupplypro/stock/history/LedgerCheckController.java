package com.smartsupplypro.stock.history;

import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.ledger.check.LedgerCheck;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Locale;
import lombok.RequiredArgsConstructor;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
@Tag(name = "Administration")
class LedgerCheckController {
    private final LedgerCheck check;
    private final Catalog catalog;

    record LedgerVerdict(boolean consistent, List<String> problems) {}

    @GetMapping("/api/admin/ledger-check")
    @Operation(summary = "Recomputes every balance and report total from the entries, and lists the first 100 problems")
    LedgerVerdict checkLedger(Locale locale) {
        List<String> problems = check.problems().stream()
                .map(problem -> catalog.translate(problem, locale.getLanguage()))
                .toList();
        return new LedgerVerdict(problems.isEmpty(), problems);
    }
}
