package com.smartsupplypro.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.ledger.BooksTest;
import com.smartsupplypro.support.Reply;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.io.function.Uncheck;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReportExportTest extends BooksTest {
    @BeforeEach
    void trade() {
        buy(10, 2.5, on(3));
        sell(4, on(20));
    }

    @Test
    void aValuationSaysItsDayItsFilterAndItsTotal() {
        Reply file = admin.get("/api/exports/valuation?readable=true&lang=de&asOf=2026-01-10&supplierId=" + supplier);
        assertThat(file.header("Content-Disposition")).contains("valuation-2026-01-10.csv");
        assertThat(file.body().lines())
                .containsExactly(
                        "\uFEFFBestandsbewertung",
                        "Am Ende des Tages;2026-01-10",
                        "Lieferant;Acme",
                        "Währung;EUR",
                        "Summe;25,00",
                        "",
                        "Artikel;Artikelnummer;Menge;Einheit;Wert",
                        "Bolt;Bolt;10;;25,00");
    }

    @Test
    void aSummaryHasItsLinesInWords() {
        Reply file = admin.get("/api/exports/financial-summary?readable=true&from=2026-01-01&to=2026-01-31");
        assertThat(file.header("Content-Disposition")).contains("financial-summary-2026-01-01_2026-01-31.csv");
        assertThat(file.body().lines())
                .containsSubsequence(
                        "From,2026-01-01",
                        "Supplier,All suppliers",
                        "Purchases,10,25.00",
                        "Cost of goods sold,-4,-10.00",
                        "Closing stock,6,15.00");
    }

    @Test
    void aProgramFindsItsColumnsWhereTheyWereAndAWorkbookSaysTheRestOnASecondSheet() throws IOException {
        assertThat(admin.get("/api/exports/valuation?asOf=2026-01-10").body().lines())
                .hasSize(2)
                .first()
                .asString()
                .startsWith("\uFEFFitemId,sku");
        assertThat(sheetsOf("valuation?asOf=2026-01-10"))
                .satisfiesExactly(
                        data -> assertThat(data).startsWith("itemId sku"),
                        about -> assertThat(about).contains("Stock valuation", "Total 25.00"));
        assertThat(sheetsOf("reorder-suggestions?readable=true&serviceLevel=0.9"))
                .singleElement()
                .asString()
                .contains("Service level 0.9", "Item SKU Supplier");
    }

    @Test
    void theHistoryNamesItsFiltersAndItsReasonsInWords() {
        assertThat(admin.get("/api/exports/movements?readable=true&lang=de&reason=SOLD&startDate=2026-01-01&itemId="
                                + item)
                        .body()
                        .lines())
                .containsSubsequence("Von;2026-01-01", "Artikel;Bolt", "Grund;Verkauft")
                .anyMatch(line -> line.startsWith(
                        "2026-01-20;00:00;Bolt;Bolt;Verkauft;-4;;;-10,00;6;;;admin@example.com;;Acme;"));
    }

    private List<String> sheetsOf(String report) throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(
                admin.get("/api/exports/" + report + "&format=xlsx").bytes()))) {
            return book.getSheets()
                    .map(sheet -> Uncheck.get(sheet::read).stream()
                            .flatMap(
                                    row -> row.stream().filter(Objects::nonNull).map(cell -> cell.getText()))
                            .collect(Collectors.joining(" ")))
                    .toList();
        }
    }
}
