package com.smartsupplypro.fields;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.DuplicateResourceException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.error.Remedy;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.validation.Texts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class FieldValidator {
    private static final int MOST = 50;

    private final FieldRepository fields;
    private final FieldDirectory directory;
    private final FieldIndex index;

    OwnField existing(String id) {
        return fields.findOneById(Ids.FIELD.parse(id)).orElseThrow(() -> Ids.FIELD.notFound(id));
    }

    OwnField lockExisting(String id) {
        lockAll();
        return existing(id);
    }

    void checkCreation(FieldRequest request) {
        lockAll();
        checkNamesAreFree(request, Ids.NONE);
        if (fields.count() >= MOST) {
            throw new BusinessStateException("error.limit.fields", MOST);
        }
    }

    void checkUpdate(OwnField field, FieldRequest wanted) {
        if (wanted.on() != field.getOwner() || !wanted.key().equals(field.getKey())) {
            throw InvalidRequestException.inField(
                    wanted.on() == field.getOwner() ? "key" : "on", Message.of("inventory.field.fixed"));
        }
        checkNamesAreFree(wanted, field.getId());
    }

    /** Each stored value must be what the new rules would store too. */
    void checkStoredValues(FieldDefinition before, FieldDefinition after) {
        List<Object> values = index.valuesOf(before.id()).stream()
                .map(stored -> before.read(stored.value()))
                .toList();
        List<Object> broken =
                values.stream().filter(value -> !keeps(after, value)).toList();
        if (!broken.isEmpty()) {
            throw new BusinessStateException("inventory.field.rule.broken", broken.size(), broken.get(0))
                    .blaming(ruleThatBreaks(before, after, broken.get(0)), null);
        }
        List<List<Object>> shared = values.stream()
                .filter(value -> after.unique())
                .collect(Collectors.groupingBy(FieldDefinition::keyOf, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(same -> same.size() > 1)
                .toList();
        if (!shared.isEmpty()) {
            throw new BusinessStateException(
                            "inventory.field.rule.shared",
                            shared.stream().mapToInt(List::size).sum(),
                            shared.get(0).get(0))
                    .blaming("unique", true);
        }
    }

    /** The records that have a value of it. */
    List<Long> checkDeletion(OwnField field, boolean discardValues) {
        List<Long> ids = index.valuesOf(field.getId()).stream()
                .map(FieldIndex.StoredValue::recordId)
                .toList();
        if (!ids.isEmpty() && !discardValues) {
            throw new BusinessStateException("inventory.field.delete.values", field.getLabel(), ids.size())
                    .curedBy(Remedy.advising("inventory.field.delete.remedy", "discardValues=true"));
        }
        return ids;
    }

    private void lockAll() {
        Stream.of(FieldOwner.values()).forEach(directory::lock);
    }

    /** A file's column is found by either, however it is spaced. */
    private void checkNamesAreFree(FieldRequest request, long ownId) {
        Set<String> taken = directory.of(request.on()).stream()
                .filter(other -> other.id() != ownId)
                .flatMap(other -> Stream.of(other.key(), other.label()))
                .map(Texts::spelling)
                .collect(Collectors.toSet());
        DomainException.throwAsOne(Stream.of(Map.entry("key", request.key()), Map.entry("label", request.label()))
                .filter(name -> taken.contains(Texts.spelling(name.getValue())))
                .map(name -> DuplicateResourceException.ownField(name.getKey(), name.getValue()))
                .toList());
    }

    private static boolean keeps(FieldDefinition rules, Object value) {
        try {
            return rules.checked(value).equals(value);
        } catch (InvalidRequestException e) {
            return false;
        }
    }

    private static String ruleThatBreaks(FieldDefinition before, FieldDefinition after, Object value) {
        if (after.type() == FieldType.CHOICE) {
            return "choices";
        } else if (after.type() != before.type()) {
            return "type";
        }
        return keeps(RecordType.with(after, "min", null), value) ? "min" : "max";
    }
}
