package com.smartsupplypro.scanning;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.smartsupplypro.catalog.Barcodes;
import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Texts;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
class Scans {
    /** By which a scanner says what kind of symbol it has read. */
    private static final Pattern SYMBOLOGY = Pattern.compile("^][A-Za-z][0-9A-Za-z]");

    private final Records records;
    private final ItemDirectory items;
    private final BusinessCalendar calendar;

    record ScanResult(
            List<Match> matches,

            @Schema(description = "The GTIN that the code is or holds")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            String barcode) {}

    ScanResult find(String scanned) {
        if (Texts.hasControlCharacters(scanned.replace(Gs1.SEPARATOR, ""), false)) {
            return new ScanResult(List.of(), null);
        }
        String code = SYMBOLOGY.matcher(scanned).replaceFirst("");
        Optional<Gs1> gs1 = Gs1.in(code, calendar.today());
        Map<String, Match> byId = new LinkedHashMap<>();
        Stream.of(
                        OwnCode.in(code).stream().flatMap(own -> records.withId(own.kind(), own.id()).stream()),
                        gs1.stream()
                                .flatMap(said -> records.items(items.withCode(said.barcode())).stream()
                                        .map(said::about)),
                        Stream.of(scanned, code)
                                .distinct()
                                .filter(text -> !text.isEmpty())
                                .flatMap(this::knownAs))
                .flatMap(matches -> matches)
                .forEach(match -> byId.putIfAbsent(match.id(), match));
        return new ScanResult(
                List.copyOf(byId.values()), gs1.map(Gs1::barcode).orElse(Barcodes.isGtin(code) ? code : null));
    }

    private Stream<Match> knownAs(String code) {
        return Stream.of(
                        records.items(items.withCode(code)).stream(),
                        records.items(records.itemsWithSupplierSku(code)).stream(),
                        records.named(code))
                .flatMap(matches -> matches);
    }
}
