package com.smartsupplypro.scanning;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.smartsupplypro.catalog.Barcodes;
import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Texts;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lombok.Builder;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
class Scans {
    /** By which a scanner says what kind of symbol it has read. */
    private static final Pattern SYMBOLOGY = Pattern.compile("^][A-Za-z][0-9A-Za-z]");

    private static final Pattern GS1_SYMBOLOGY = Pattern.compile("](C1|e0|d2|Q3|J1)");
    private static final Pattern OPENS_WITH_GTIN = Pattern.compile("0[12](\\d{14})");
    private static final Pattern OPENS_WITH_DATE = Pattern.compile("1[1357]\\d{6}\\d\\d.");

    private final Records records;
    private final ItemDirectory items;
    private final BusinessCalendar calendar;
    private final Catalog catalog;

    @Builder
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record ScanResult(
            List<Match> matches,

            @Schema(description = "The GTIN that the code is or holds") @Nullable
            String barcode,

            @Schema(description = "What a GS1 code says, with or without an item")
            Gs1.@Nullable Elements elements,

            @Schema(description = "What it says if the scanner has lost a separator or the prefix of a GS1 code")
            Gs1.@Nullable Elements guessedElements,

            @Schema(description = "Why a GS1 code or a label matches nothing") @Nullable
            String problem) {}

    ScanResult find(String scanned, Locale locale) {
        String code = SYMBOLOGY.matcher(scanned).replaceFirst("");
        Gs1 gs1 = new Gs1(Gs1Syntax.split(code), calendar.today());
        Matcher gtin = OPENS_WITH_GTIN.matcher(code);
        boolean isGs1 = GS1_SYMBOLOGY.matcher(scanned).lookingAt()
                || Gs1Syntax.isEvident(code)
                || (gtin.lookingAt() && Barcodes.isGtin(gtin.group(1)))
                || (gs1.problem().isEmpty() && gs1.barcode() != null);
        Optional<Message> problem = isGs1 ? gs1.problem() : Optional.empty();
        Optional<Gs1> sound = Optional.of(gs1).filter(read -> isGs1 && problem.isEmpty());
        List<Match> matches = Texts.hasControlCharacters(scanned.replace(Gs1Syntax.SEPARATOR, ""), false)
                ? List.of()
                : matchesOf(scanned, code, sound);
        Optional<Gs1> guessed = isGs1
                ? sound.filter(read -> !Gs1Syntax.isEvident(code)).flatMap(Gs1::withLostSeparator)
                : Optional.of(gs1)
                        .filter(read -> matches.isEmpty()
                                && OPENS_WITH_DATE.matcher(code).lookingAt()
                                && read.isLikely());
        return ScanResult.builder()
                .matches(matches)
                .barcode(sound.map(Gs1::barcode).orElse(Barcodes.isGtin(code) ? code : null))
                .elements(sound.map(Gs1::elements).orElse(null))
                .guessedElements(guessed.map(Gs1::elements).orElse(null))
                .problem(
                        matches.isEmpty()
                                ? problem.or(() -> OwnCode.in(code).map(this::problemOf))
                                        .map(why -> catalog.translate(why, locale.getLanguage()))
                                        .orElse(null)
                                : null)
                .build();
    }

    private List<Match> matchesOf(String scanned, String code, Optional<Gs1> gs1) {
        Map<String, Match> byId = new LinkedHashMap<>();
        Stream.of(
                        OwnCode.in(code).stream().flatMap(own -> records.withId(own.kind(), own.id()).stream()),
                        gs1.stream()
                                .flatMap(said -> Stream.ofNullable(said.barcode())
                                        .flatMap(this::itemsWith)
                                        .map(said::about)),
                        Stream.of(scanned, code)
                                .distinct()
                                .filter(text -> !text.isEmpty())
                                .flatMap(this::knownAs))
                .flatMap(matches -> matches)
                .forEach(match -> byId.putIfAbsent(match.id(), match));
        // A reference is free text, so it never makes another record's code ambiguous.
        return byId.isEmpty() ? records.reservationsFor(code) : List.copyOf(byId.values());
    }

    private Stream<Match> knownAs(String code) {
        return Stream.of(
                        itemsWith(code),
                        records.items(records.itemsWithSupplierSku(code), null).stream(),
                        records.named(code))
                .flatMap(matches -> matches);
    }

    private Stream<Match> itemsWith(String code) {
        return records.items(items.withCode(code), code).stream();
    }

    private Message problemOf(OwnCode label) {
        return records.formerName(label)
                .map(name -> label.kind() == Match.Kind.RESERVATION
                        ? Message.of("stock.scan.order.done", name)
                        : Message.of("stock.scan.deleted", name))
                .orElse(Message.of("stock.scan.foreign"));
    }
}
