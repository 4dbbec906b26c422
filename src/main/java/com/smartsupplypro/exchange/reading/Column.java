package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.fields.FieldDefinition;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.i18n.Message;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** A field that a file can fill, and the headers that mean it. */
public record Column(
        String field,
        Content content,
        Map<String, List<Vocabulary.Spelling>> spellings,
        Trust trust,
        Predicate<Object> fit) {

    public enum Content {
        TEXT,
        CODE,
        CODES,
        WHOLE_NUMBER,
        QUANTITY,
        AMOUNT,
        /** In any currency, whose sign or code is its mark. */
        FOREIGN_AMOUNT,
        SHARE,
        /** Without a unit or a currency. */
        NUMBER,
        DATE,
        DAY,
        COUNTRY,
        REASON,
        YES_OR_NO,
        COSTING,
        TRACKING,
        ITEM_KIND,
        CURRENCY
    }

    /** When a cell that does not fit is a fault, and not a sign that the column means something else. */
    enum Trust {
        ALWAYS,
        UNLESS_GUESSED,
        IF_MAPPED
    }

    public static Column of(String kind, String field, Content content) {
        return new Column(field, content, Vocabulary.spellings(kind, field), Trust.ALWAYS, value -> true);
    }

    /** For a field that the store has defined. Of its titles, the earlier is preferred. */
    public static Column titled(String field, Content content, List<String> titles) {
        Map<String, List<Vocabulary.Spelling>> spellings = new HashMap<>();
        titles.forEach(title -> spellings.putIfAbsent(
                Vocabulary.key(title), List.of(new Vocabulary.Spelling(spellings.size(), true, false, null, null))));
        spellings.remove("");
        return new Column(field, content, spellings, Trust.ALWAYS, value -> true);
    }

    /** Its titles count whole, since "Size (EU)" is not "Size (US)". */
    boolean isOwn() {
        return FieldDefinition.keyIn(field) != null;
    }

    /** For a header that other systems use for something else: the column counts only if each of its cells fits. */
    public Column onlyIfAll(Predicate<Object> fitting) {
        return new Column(field, content, spellings, Trust.IF_MAPPED, fitting);
    }

    /** The same, for its guessed headers alone. */
    public Column guessedOnlyIfAll(Predicate<Object> fitting) {
        return new Column(field, content, spellings, Trust.UNLESS_GUESSED, fitting);
    }

    boolean isNumeric() {
        return content == Content.WHOLE_NUMBER
                || content == Content.QUANTITY
                || content == Content.SHARE
                || content == Content.NUMBER
                || isAmount();
    }

    boolean isAmount() {
        return content == Content.AMOUNT || content == Content.FOREIGN_AMOUNT;
    }

    boolean isDate() {
        return content == Content.DATE || content == Content.DAY;
    }

    /** By its field's name, or else by a spelling. Refuses an unknown name as a fault of the option. */
    static Meaning called(String name, List<Column> known, String option) {
        String key = Vocabulary.key(name);
        Optional<Meaning> named = known.stream()
                .filter(column -> Vocabulary.key(column.field).equals(key))
                .findFirst()
                .map(column -> new Meaning(column, Meaning.Origin.MAPPED, false));
        return named.or(() -> known.stream()
                        .flatMap(column -> column.spellings.getOrDefault(key, List.of()).stream()
                                .map(spelling -> Map.entry(column, spelling)))
                        .min(Comparator.comparing(found -> !found.getValue().sure()))
                        .map(found -> new Meaning(
                                found.getKey(),
                                Meaning.Origin.MAPPED,
                                found.getValue().inverted())))
                .orElseThrow(() -> InvalidRequestException.inField(
                        option,
                        Message.of(
                                "import.option.map.field",
                                name,
                                Listing.of(known.stream().map(Column::field).toList()))));
    }
}
