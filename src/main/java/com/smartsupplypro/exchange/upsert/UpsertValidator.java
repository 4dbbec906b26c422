package com.smartsupplypro.exchange.upsert;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.DuplicateResourceException;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.InvalidFieldsException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.error.NotFoundException;
import com.smartsupplypro.error.Remedy;
import com.smartsupplypro.exchange.imports.Matching;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.validation.Constraints;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.OnCreate;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.validation.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class UpsertValidator {
    private static final int MOST_FAULTS = 100;

    private final ItemDirectory items;
    private final Constraints constraints;

    /** {@code id} is null for a new item. */
    record Line(
            String path,
            ItemRequest request,
            NamedFields named,
            @Nullable Long id) {}

    /** Finds the stored item that each element means. */
    List<Line> checked(List<ItemRequest> requests, NamedFields named) {
        Map<Integer, Long> matches = Matching.find(
                IntStream.range(0, requests.size())
                        .mapToObj(i -> new Matching.Keys(
                                i, requests.get(i).sku(), requests.get(i).name()))
                        .toList(),
                items.lookup());
        Map<Long, ItemKind> kinds = items.kindsOf(matches.values());
        Map<String, NamedFields> namedByPath = named.byParent();
        Map<Object, String> firstPaths = new HashMap<>();
        List<FieldFault> faults = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < requests.size(); i++) {
            String path = "items[" + i + "]";
            Line line = new Line(
                    path, requests.get(i), namedByPath.getOrDefault(path, new NamedFields(Set.of())), matches.get(i));
            Stream.concat(faultOfSku(line, firstPaths).stream(), faultsOf(line, kinds))
                    .forEach(fault -> faults.add(fault.under(path)));
            lines.add(line);
        }
        if (!faults.isEmpty()) {
            throw new InvalidFieldsException(
                    FieldFault.firstOfEach(faults).stream().limit(MOST_FAULTS).toList());
        }
        return lines;
    }

    /** A refusal of one element does not keep the others from being heard. */
    void attemptAll(List<Line> lines, Consumer<Line> work) {
        List<DomainException> refusals = new ArrayList<>();
        for (Line line : lines) {
            try {
                work.accept(line);
            } catch (InvalidRequestException
                    | InvalidFieldsException
                    | BusinessStateException
                    | DuplicateResourceException
                    | NotFoundException e) {
                refusals.add(e.under(line.path())
                        .curedBy(new Remedy(
                                Message.of(
                                        "inventory.upsert.at",
                                        line.path(),
                                        line.request().sku()),
                                List.of())));
            }
        }
        DomainException.throwAsOne(refusals.stream().limit(MOST_FAULTS).toList());
    }

    private static Optional<FieldFault> faultOfSku(Line line, Map<Object, String> firstPaths) {
        String sku = line.request().sku();
        if (sku == null) {
            return Optional.of(new FieldFault("sku", Message.of(UpsertDocumentation.SKU_REQUIRED), null));
        }
        return Optional.ofNullable(firstPaths.putIfAbsent(line.id() == null ? Texts.key(sku) : line.id(), line.path()))
                .map(first -> new FieldFault("sku", Message.of("inventory.upsert.repeated", first), sku));
    }

    private Stream<FieldFault> faultsOf(Line line, Map<Long, ItemKind> kinds) {
        ItemRequest request = line.request();
        if (line.id() == null) {
            return constraints.faultsOf(request, OnCreate.class).stream();
        }
        return constraints
                .faultsOf(request.kind() == null ? RecordType.with(request, "kind", kinds.get(line.id())) : request)
                .stream()
                .filter(fault -> line.named().names().contains(fault.field().split("[.\\[]", 2)[0]));
    }
}
