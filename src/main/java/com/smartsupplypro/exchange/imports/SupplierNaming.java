package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.exchange.reading.Values;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.keys.Holders;
import com.smartsupplypro.supplier.SupplierDirectory;
import com.smartsupplypro.supplier.SupplierRequest;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.validation.Texts;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;

/** How an item's row names its supplier: {@code any} may be a code, a name or an id. */
public record SupplierNaming(
        @Nullable String any,
        @Nullable String code,
        @Nullable String name) {
    public static final List<String> FIELDS = List.of("supplier", "supplierCode", "supplierName");

    public static SupplierNaming of(Values row) {
        boolean named = FIELDS.stream().anyMatch(field -> row.has(field) && !row.isDefault(field));
        Function<String, @Nullable String> text = field -> named && row.isDefault(field) ? null : row.text(field);
        return new SupplierNaming(text.apply("supplier"), text.apply("supplierCode"), text.apply("supplierName"));
    }

    /** A distributor's own list does not say whose it is. */
    public static void imply(ImportJob job) {
        if (FIELDS.stream().noneMatch(job.header()::has)) {
            job.header().impliedSupplier().ifPresent(name -> {
                job.header().addDefault(Fields.ITEMS, "supplier", name);
                job.reading().notices().add(Message.of("import.notice.supplier", name));
            });
        }
    }

    public boolean isEmpty() {
        return any == null && code == null && name == null;
    }

    /** An id from another store is no name. */
    boolean canBeCreated() {
        return !isEmpty() && Ids.SUPPLIER.parse(any) == Ids.NONE;
    }

    SupplierRequest toRequest() {
        Map<String, @Nullable String> fields = new HashMap<>();
        fields.put("name", ObjectUtils.firstNonNull(name, any, code));
        fields.put(
                "code",
                code == null && name != null && any != null && !Texts.key(name).equals(Texts.key(any)) ? any : code);
        return (SupplierRequest) RecordType.of(SupplierRequest.class).create(fields);
    }

    /** For each naming, the suppliers that it could mean. They stay locked. */
    static Map<SupplierNaming, Set<Long>> resolve(Collection<SupplierNaming> namings, SupplierDirectory directory) {
        Holders byCode =
                directory.lookup().byCode(namings.stream().flatMap(naming -> Stream.of(naming.any, naming.code)));
        Holders byName =
                directory.lookup().byName(namings.stream().flatMap(naming -> Stream.of(naming.any, naming.name)));
        Map<SupplierNaming, Set<Long>> meanings = new HashMap<>();
        for (SupplierNaming naming : namings) {
            Long coded = byCode.find(naming.any);
            // A name beside a code that is unknown does not make up for it.
            boolean unknownCode = naming.code != null && byCode.find(naming.code) == null;
            meanings.put(
                    naming,
                    unknownCode
                            ? new HashSet<>()
                            : Stream.of(
                                            coded == null ? Long.valueOf(Ids.SUPPLIER.parse(naming.any)) : coded,
                                            byName.find(naming.any),
                                            byCode.find(naming.code),
                                            byName.find(naming.name))
                                    .filter(Objects::nonNull)
                                    .collect(Collectors.toCollection(HashSet::new)));
        }
        Set<Long> existing =
                directory.lock(meanings.values().stream().flatMap(Set::stream).toList());
        meanings.values().forEach(ids -> ids.retainAll(existing));
        return meanings;
    }

    FieldFault fault(Set<Long> meanings) {
        String given = Stream.of(any, code, name).filter(Objects::nonNull).collect(Collectors.joining(" / "));
        String key = meanings.isEmpty() ? "import.row.supplier.unknown" : "import.row.supplier.ambiguous";
        return new FieldFault(
                "supplier",
                given.isEmpty() ? Message.of("inventory.item.supplier.required") : Message.of(key, given),
                given);
    }
}
