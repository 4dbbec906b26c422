package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.error.Remedy;
import com.smartsupplypro.exchange.sheet.Line;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.validation.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** A row taken as the header: each column's title, and the field that it stands for. */
public final class Header {
    /** Item lists have such titles too, so they say nothing of what a file is. */
    public static final Set<String> OF_SALE = Set.of("salePrice", "revenue", "customer");

    private static final Set<String> IGNORE = Set.of("", "ignore");
    private static final Set<String> STOCK = Set.of("quantity", "counted");
    private static final Map<String, String> SUPPLIERS = Vocabulary.meanings("supplier");

    private final Line line;
    private final List<String> titles;
    /** With what a row of units adds to them. */
    private final List<String> fullTitles;

    private final Map<Integer, Meaning> meanings;
    private final Set<Integer> ignoredByUser = new HashSet<>();
    private final Set<String> muted = new HashSet<>();
    private final Map<String, Default> defaults = new LinkedHashMap<>();

    record Default(Meaning meaning, String text) {}

    /** {@code map} has a field's name for a title or a column's number. */
    Header(
            Line line,
            @Nullable Line units,
            List<Column> known,
            Map<String, String> map,
            HeaderMatching.Evidence evidence) {
        this.line = line;
        titles = IntStream.range(0, line.usedWidth()).mapToObj(line::textAt).toList();
        fullTitles = units == null
                ? titles
                : IntStream.range(0, titles.size())
                        .mapToObj(i -> units.at(i) == null
                                ? titles.get(i)
                                : titles.get(i) + " (" + units.textAt(i).replaceAll("[()\\[\\]]", "") + ")")
                        .toList();
        Map<Integer, Meaning> mapped = new HashMap<>();
        map.forEach((title, field) -> positionsOf(title).forEach(i -> {
            if (IGNORE.contains(Texts.key(field))) {
                ignoredByUser.add(i);
            } else {
                mapped.put(i, Column.called(field, known, "map"));
            }
        }));
        shareStock(mapped);
        meanings = HeaderMatching.match(fullTitles, known, mapped, ignoredByUser, evidence);
    }

    /** Several columns that the user calls the stock are those of several shops. */
    private void shareStock(Map<Integer, Meaning> mapped) {
        List<Integer> ofStock = mapped.entrySet().stream()
                .filter(column -> STOCK.contains(column.getValue().field()))
                .map(Map.Entry::getKey)
                .toList();
        for (int i : ofStock.size() > 1 ? ofStock : List.<Integer>of()) {
            String shop = Optional.ofNullable(Lookalike.of(titles.get(i)))
                    .map(Lookalike::shop)
                    .orElse(titles.get(i));
            mapped.computeIfPresent(
                    i, (position, meaning) -> new Meaning(meaning.column(), meaning.origin(), false, shop));
        }
    }

    /** The titles of the columns that have this quantity for one shop, by shop. */
    public Map<String, String> shopsOf(String field) {
        Map<String, String> shops = new LinkedHashMap<>();
        meanings.forEach((i, meaning) -> {
            if (meaning.field().equals(field) && meaning.shop() != null) {
                shops.put(meaning.shop(), titles.get(i));
            }
        });
        return shops;
    }

    public List<String> titles() {
        return titles;
    }

    /** Whether a column or a default gives it. */
    public boolean has(String field) {
        return hasColumn(field) || defaults.containsKey(field);
    }

    public boolean hasColumn(String field) {
        return !muted.contains(field) && positionOf(field).isPresent();
    }

    /** With those that have a default. */
    public Set<String> fields() {
        return Stream.concat(fieldsByTitle().values().stream(), defaults.keySet().stream())
                .collect(Collectors.toCollection(HashSet::new));
    }

    public @Nullable String fieldAt(int position) {
        Meaning meaning = meanings.get(position);
        return meaning == null || muted.contains(meaning.field()) ? null : meaning.field();
    }

    /** The field's own name, if it has no column. */
    public String titleOf(String field) {
        return positionOf(field).map(titles::get).orElse(field);
    }

    public Map<String, String> fieldsByTitle() {
        Map<String, String> fields = new LinkedHashMap<>();
        meanings.keySet().stream().filter(i -> fieldAt(i) != null).forEach(i -> fields.put(titles.get(i), fieldAt(i)));
        return fields;
    }

    public List<String> ignoredTitles() {
        return IntStream.range(0, titles.size())
                .filter(i -> fieldAt(i) == null)
                .mapToObj(titles::get)
                .filter(title -> !title.isEmpty())
                .toList();
    }

    /** The distributor whose own part numbers the list has. */
    public Optional<String> impliedSupplier() {
        return titles.stream()
                .map(title -> SUPPLIERS.get(Vocabulary.key(title)))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** One of the fields will do. */
    public void require(List<Remedy> remedies, String... fields) {
        if (Arrays.stream(fields).noneMatch(this::has)) {
            throw InvalidRequestException.inField(
                            fields[0],
                            Message.of(
                                    "import.column.missing",
                                    fields[0],
                                    Listing.of(titles.stream()
                                            .filter(title -> !title.isEmpty())
                                            .limit(50)
                                            .toList())))
                    .curedBy(looksLikeData() ? List.of(Remedies.NO_HEADER) : remedies);
        }
    }

    public void require(String... fields) {
        require(List.of(), fields);
    }

    /** Leaves out the column that the field has. */
    public void disregard(String field) {
        meanings.values().removeIf(meaning -> meaning.field().equals(field));
    }

    /** Gives the field's column to the other field instead, if its title can mean that too. */
    public void reinterpret(String field, Column other) {
        positionOf(field)
                .filter(i -> other.spellings().containsKey(Vocabulary.key(Remarks.removeFrom(titles.get(i)))))
                .ifPresent(i -> meanings.put(i, new Meaning(other, Meaning.Origin.GUESSED, false)));
    }

    /** The field counts as ignored, and its cells are handed over unread, as text. */
    public void mute(String field) {
        muted.add(field);
    }

    /** Its column counts only if each of its cells can be read, unless the user has named it. */
    public void distrust(String field) {
        meanings.replaceAll((i, meaning) -> meaning.field().equals(field)
                ? new Meaning(meaning.column().onlyIfAll(value -> true), meaning.origin(), meaning.inverted())
                : meaning);
    }

    public void addDefault(List<Column> known, String field, String text) {
        Meaning meaning = Column.called(field, known, "default");
        defaults.put(meaning.field(), new Default(meaning, text));
    }

    public int recognised() {
        return (int) meanings.values().stream()
                .map(Meaning::field)
                .filter(field -> !OF_SALE.contains(field))
                .distinct()
                .count();
    }

    int line() {
        return line.number();
    }

    int rawWidth() {
        return line.cells().size();
    }

    Map<Integer, Meaning> meanings() {
        return meanings;
    }

    Collection<Default> defaults() {
        return defaults.values();
    }

    String fullTitle(int position) {
        return fullTitles.get(position);
    }

    boolean isMuted(String field) {
        return muted.contains(field);
    }

    /** Neither understood, nor left out on purpose. */
    boolean isUnknown(int position) {
        return !meanings.containsKey(position) && !ignoredByUser.contains(position);
    }

    /** A number means the column in that place, unless it is a title. */
    List<Integer> positionsOf(String title) {
        List<Integer> named = IntStream.range(0, titles.size())
                .filter(i -> Texts.key(titles.get(i)).equals(Texts.key(title)))
                .boxed()
                .toList();
        int number = NumberUtils.toInt(title);
        return named.isEmpty() && number > 0 && number <= titles.size() ? List.of(number - 1) : named;
    }

    /** Whether it has a number, a date or an address where a title should be, and no title that is known by itself. */
    boolean looksLikeData() {
        return line.number() > 0
                && meanings.entrySet().stream()
                        .noneMatch(entry -> entry.getValue().origin() == Meaning.Origin.SURE
                                || entry.getValue()
                                        .column()
                                        .spellings()
                                        .containsKey(Vocabulary.key(titles.get(entry.getKey()))))
                && line.cells().stream()
                        .filter(Objects::nonNull)
                        .anyMatch(cell -> Numbers.isFigure(cell)
                                || Dates.looksLikeOne(cell)
                                || cell.shown().matches("\\S+@\\S+\\.\\S+"));
    }

    /** Gives each field only its first column, and a refusal for each field that had several. */
    List<DomainException> withoutTwins() {
        Map<List<String>, List<Integer>> byField = meanings.entrySet().stream()
                .collect(Collectors.groupingBy(
                        column -> List.of(
                                column.getValue().field(),
                                Texts.key(Objects.toString(column.getValue().shop(), ""))),
                        LinkedHashMap::new,
                        Collectors.mapping(Map.Entry::getKey, Collectors.toList())));
        List<DomainException> refusals = new ArrayList<>();
        byField.forEach((key, positions) -> {
            for (int twin : positions.subList(1, positions.size())) {
                int first = positions.get(0);
                meanings.remove(twin);
                refusals.add(InvalidRequestException.inField(
                                key.get(0),
                                Message.of("import.column.twice", titles.get(first), titles.get(twin), key.get(0)))
                        .curedBy(Remedy.of(
                                "map=" + addressOf(twin) + ":ignore", "map=" + addressOf(first) + ":ignore")));
            }
        });
        return refusals;
    }

    /** Its title, unless another column has that too. */
    private String addressOf(int position) {
        return positionsOf(titles.get(position)).size() == 1 ? titles.get(position) : Integer.toString(position + 1);
    }

    /** A letterhead's line, such as "Firma:" and a name. */
    boolean startsWithLabel() {
        return titles.get(0).endsWith(":");
    }

    /** Lists that were printed or joined have their header more than once. */
    boolean isRepeatedBy(Line other) {
        return line.number() > 0
                && titles.size() > 1
                && other.usedWidth() == titles.size()
                && IntStream.range(0, titles.size()).allMatch(i -> titles.get(i).equals(other.textAt(i)));
    }

    Optional<Integer> positionOf(String field) {
        return meanings.entrySet().stream()
                .filter(entry -> entry.getValue().field().equals(field))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
