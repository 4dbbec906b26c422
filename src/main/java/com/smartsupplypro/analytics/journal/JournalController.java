package com.smartsupplypro.analytics.journal;

import com.smartsupplypro.analytics.FiscalPeriod;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Locale;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
@Tag(name = "Month end")
class JournalController {
    private final Journal journal;
    private final AccountsService accounts;

    @GetMapping("/api/analytics/journal")
    @Operation(summary = "The stock side of the books, as postings for the accounting program")
    List<Journal.JournalRow> getJournal(
            @ParameterObject FiscalPeriod period, @ParameterObject Journal.JournalOptions options, Locale language) {
        return journal.of(period, options, language);
    }

    @GetMapping("/api/accounts")
    @Operation(summary = "The names of the journal's accounts")
    ResponseEntity<AccountsResponse> getAccounts() {
        AccountsResponse names = accounts.get();
        return ResponseEntity.ok().eTag(Long.toString(names.version())).body(names);
    }

    @PutMapping("/api/accounts")
    ResponseEntity<AccountsResponse> updateAccounts(
            @Valid @RequestBody AccountsRequest request, NamedFields named, ExpectedVersion expected, Write write) {
        return write.run(() -> {
            accounts.update(request, named, expected);
            return getAccounts();
        });
    }
}
