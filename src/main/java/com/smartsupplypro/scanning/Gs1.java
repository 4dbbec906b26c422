package com.smartsupplypro.scanning;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.smartsupplypro.catalog.Barcodes;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.validation.Amounts;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The elements of a GS1 code, by application identifier. Only one without a {@link #problem} may be asked what they say. */
record Gs1(Map<String, String> values, LocalDate today) {
    private static final Pattern CHARACTER = Pattern.compile("[!\"%-?A-Z_a-z]");
    private static final Pattern DATE = Pattern.compile("1[1-35-7]");
    private static final Pattern MEASURE = Pattern.compile("3[1-6]\\d\\d");
    private static final Map<String, Integer> LONGEST = Map.of(
            "10", 20, "21", 20, "22", 20, "30", 8, "37", 8, "240", 30, "241", 30, "250", 30, "400", 30, "90", 30);
    private static final int LONGEST_OTHER = 90;
    /** Net measures, by the first three digits of their identifier. The units are those of units.properties. */
    private static final Map<String, String> UNITS = Map.ofEntries(
            Map.entry("310", "kg"),
            Map.entry("311", "m"),
            Map.entry("314", "m²"),
            Map.entry("315", "l"),
            Map.entry("316", "m³"),
            Map.entry("320", "lb"),
            Map.entry("321", "in"),
            Map.entry("322", "ft"),
            Map.entry("323", "yd"),
            Map.entry("351", "ft²"),
            Map.entry("357", "oz"),
            Map.entry("361", "gal"));
    /** Other units, by how far the point moves. */
    private static final Map<String, Map<String, Integer>> MULTIPLES =
            Map.of("kg", Map.of("g", 3, "t", -3), "m", Map.of("cm", 2, "mm", 3), "l", Map.of("ml", 3));
    /** What follows a lot when the separator is lost: the keys of Alt+029, a date, or a net weight or length. */
    private static final Pattern RUN_ON =
            Pattern.compile("0?029(?=\\d\\d.)|(?=1[1357]\\d{6}|3(?:10|11|20)[0-5]\\d{6})");

    /** Half a code would book stock without its lot or its date, so one fault spoils all of it. */
    Optional<Message> problem() {
        return values.isEmpty()
                ? Optional.of(Message.of("stock.scan.incomplete"))
                : values.entrySet().stream()
                        .flatMap(element -> Stream.ofNullable(problemOf(element.getKey(), element.getValue())))
                        .findFirst();
    }

    /** As it is printed on the goods. */
    @Nullable
    String barcode() {
        String gtin = values.getOrDefault("01", values.get("02"));
        return gtin == null ? null : gtin.replaceFirst("^0(00000(?=\\d{8}$))?", "");
    }

    Elements elements() {
        Map<String, BigDecimal> measures = new LinkedHashMap<>();
        values.forEach((identifier, digits) -> {
            String unit = identifier.length() == 4 ? UNITS.get(identifier.substring(0, 3)) : null;
            if (unit != null) {
                BigDecimal amount = new BigDecimal(digits).movePointLeft(identifier.charAt(3) - '0');
                measures.putIfAbsent(unit, Amounts.shortest(amount));
                MULTIPLES
                        .getOrDefault(unit, Map.of())
                        .forEach((other, places) ->
                                measures.putIfAbsent(other, Amounts.shortest(amount.movePointRight(places))));
            }
        });
        String expiry = values.getOrDefault("17", values.get("15"));
        String count = values.getOrDefault("30", values.get("37"));
        return new Elements(
                values.get("10"),
                expiry == null ? null : dayOf(expiry),
                values.get("21"),
                count == null ? null : new BigDecimal(count),
                measures);
    }

    /** Its item's match, with what else it says. */
    Match about(Match item) {
        Elements said = elements();
        String unit = item.unit() == null ? "kg" : item.measure();

        BigDecimal ofCode = item.quantity();
        // 37 counts what the barcode stands for, which may be a carton.
        BigDecimal counted = said.quantity() == null
                ? ofCode
                : (ofCode == null || values.containsKey("30")) ? said.quantity() : ofCode.multiply(said.quantity());
        BigDecimal measured =
                (item.unit() != null || counted == null) ? said.measures().get(unit) : null;
        return item.toBuilder()
                .lot(said.lot())
                .expiresOn(said.expiresOn())
                .serial(said.serial())
                .quantity(measured == null ? counted : measured)
                .weighed(
                        (measured != null && List.of("kg", "g", "t", "lb", "oz").contains(unit)) ? true : null)
                .build();
    }

    /** What it would say if its last element, a lot or serial number, has swallowed the following ones. */
    Optional<Gs1> withLostSeparator() {
        String last = List.copyOf(values.keySet()).get(values.size() - 1);
        String text = Objects.requireNonNull(values.get(last));
        return RUN_ON.matcher(List.of("10", "21").contains(last) ? text : "")
                .results()
                .filter(cut -> cut.start() > 0)
                .flatMap(cut -> {
                    Gs1 rest = new Gs1(Gs1Syntax.ofScan(text.substring(cut.end())), today);
                    Map<String, String> all = new LinkedHashMap<>(values);
                    all.put(last, text.substring(0, cut.start()));
                    all.putAll(rest.values);
                    return rest.isLikely() && all.size() == values.size() + rest.values.size()
                            ? Stream.of(new Gs1(all, today))
                            : Stream.empty();
                })
                .findFirst();
    }

    /** Whether it is sound, and has only what a label says of a pack, with dates of our time. */
    boolean isLikely() {
        return problem().isEmpty()
                && values.entrySet().stream()
                        .allMatch(element -> DATE.matcher(element.getKey()).matches()
                                ? Math.abs(dayOf(element.getValue()).getYear() - today.getYear() - 5) <= 10
                                : List.of("10", "21", "30", "37").contains(element.getKey())
                                        || MEASURE.matcher(element.getKey()).matches());
    }

    private @Nullable Message problemOf(String identifier, String value) {
        int longest = LONGEST.getOrDefault(identifier, LONGEST_OTHER);
        String foreign = CHARACTER.matcher(value).replaceAll("");
        if (value.length() > longest) {
            return Message.of("stock.scan.too.long", identifier, value.length(), longest);
        }
        if (!foreign.isEmpty()) {
            return Message.of("stock.scan.character", identifier, Character.toString(foreign.codePointAt(0)));
        }
        boolean sound = switch (identifier) {
            case "01", "02" -> value.length() == 14 && Barcodes.isGtin(value);
            case "30", "37" -> value.matches("\\d+");

            default ->
                !value.isEmpty()
                        && (!MEASURE.matcher(identifier).matches() || value.matches("\\d{6}"))
                        && (!DATE.matcher(identifier).matches() || isDay(value));
        };
        return sound ? null : Message.of("stock.scan.invalid", identifier, value);
    }

    private boolean isDay(String digits) {
        try {
            return digits.matches("\\d{6}") && dayOf(digits).getYear() > 0;
        } catch (DateTimeException e) {
            return false;
        }
    }

    /** Day 00 is the month's last. The year lies from 49 years before this one to 50 after it. */
    private LocalDate dayOf(String digits) {
        int earliest = today.getYear() - 49;
        YearMonth month = YearMonth.of(
                earliest + Math.floorMod(Integer.parseInt(digits, 0, 2, 10) - earliest, 100),
                Integer.parseInt(digits, 2, 4, 10));
        int day = Integer.parseInt(digits, 4, 6, 10);
        return day == 0 ? month.atEndOfMonth() : month.atDay(day);
    }

    /** What a code says beside its item. */
    @Schema(name = "Gs1Elements")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Elements(
            @Nullable String lot,
            @Nullable LocalDate expiresOn,
            @Nullable String serial,
            @Schema(description = "A count") @Nullable BigDecimal quantity,

            @Schema(description = "Its net weight, length, area or volume by unit, the printed one first")
            Map<String, BigDecimal> measures) {}
}
