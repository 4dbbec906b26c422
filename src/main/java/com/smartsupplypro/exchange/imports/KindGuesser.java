package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.exchange.reading.Header;
import com.smartsupplypro.exchange.reading.ReadOptions;
import com.smartsupplypro.exchange.reading.Table;
import com.smartsupplypro.exchange.reading.TableSearch;
import com.smartsupplypro.exchange.sheet.Grid;
import com.smartsupplypro.exchange.sheet.Grids;
import com.smartsupplypro.stock.items.ItemQueries;
import com.smartsupplypro.storage.Ids;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Tells from a file's columns what kind of list it is, and says where they do not settle that. */
@Component
@RequiredArgsConstructor
public class KindGuesser {
    private static final String ITEMS = "items";
    private static final String MOVEMENTS = "movements";
    private static final String COUNTS = "counts";

    private static final int PRICES_COMPARED = 10;

    private final List<ListKind> kinds;
    private final ItemQueries items;
    private final ItemDirectory directory;

    public record KindGuess(
            @Schema(allowableValues = {"suppliers", "items", "movements", "offers", "counts", "locations", "recipes"})
            String kind,

            @Schema(description = "The kinds that fit as well. Where there are any, ask.")
            List<String> alternatives) {}

    /** Items, unless another kind suits the header better. A store without items can take no list that is about them. */
    public KindGuess guess(byte[] file, ReadOptions reading) {
        Map<ListKind, Table> tables = tablesOf(Grids.of(file, reading.encoding()), reading);
        boolean hasItems = items.count() > 0;
        Map.Entry<ListKind, Table> best = tables.entrySet().stream()
                .filter(entry -> hasItems
                        ? entry.getKey().suits(entry.getValue().header())
                        : canStart(entry.getKey(), entry.getValue().header()))
                .max(Comparator.comparingInt(entry -> entry.getValue().header().recognised()))
                .orElse(null);
        if (best == null) {
            return new KindGuess(ITEMS, List.of());
        }
        return tables.entrySet().stream()
                .filter(entry -> entry.getKey().kind().equals(MOVEMENTS))
                .findFirst()
                .flatMap(asMovements ->
                        doubt(best.getKey().kind(), best.getValue().header(), asMovements.getValue()))
                .orElse(new KindGuess(best.getKey().kind(), List.of()));
    }

    /** A mere "quantity" of stored items may be what was sold, as well as what is there. */
    private Optional<KindGuess> doubt(String kind, Header header, Table asMovements) {
        Header moved = asMovements.header();
        if (!moved.has("change")
                || !ItemNaming.isIn(moved)
                || moved.impliedSupplier().isPresent()) {
            return Optional.empty();
        }
        boolean dated = moved.has("occurredAt") || moved.has("reason");
        if (kind.equals(MOVEMENTS)) {
            return dated ? Optional.empty() : Optional.of(new KindGuess(MOVEMENTS, List.of(ITEMS, COUNTS)));
        }
        // "Items sold" is no stock, and a date beside a reference is that of a sale.
        if (kind.equals(ITEMS) && (!header.has("quantity") || (dated && moved.has("reference")))) {
            return Optional.of(new KindGuess(ITEMS, List.of(MOVEMENTS)));
        }
        if (!(kind.equals(ITEMS) || kind.equals(COUNTS))
                || moved.recognised() < header.recognised()
                || !moved.titleOf("change").equals(header.titleOf(kind.equals(ITEMS) ? "quantity" : "counted"))) {
            return Optional.empty();
        }
        if (kind.equals(COUNTS) || !repricesStoredItems(asMovements)) {
            return dated || kind.equals(COUNTS)
                    ? Optional.of(new KindGuess(kind, List.of(MOVEMENTS)))
                    : Optional.empty();
        }
        // As movements it is asked about once more, while as items it would replace prices.
        return Optional.of(new KindGuess(MOVEMENTS, List.of(ITEMS, COUNTS)));
    }

    /** An item list that comes again has the stored prices, and a list of sales has others. */
    private boolean repricesStoredItems(Table table) {
        String field = Stream.of(ItemNaming.FIELDS)
                .filter(table.header()::hasColumn)
                .findFirst()
                .orElse("sku");
        Set<ItemNaming> first = table.firstTexts(field).stream()
                .map(text -> new ItemNaming(field, text, null))
                .collect(Collectors.toSet());
        Collection<Long> stored = ItemNaming.resolve(first, directory).values();
        Predicate<BigDecimal> inFile = table.firstFigures("unitCost");
        return stored.size() * 2 >= first.size()
                && stored.stream()
                        .limit(PRICES_COMPARED)
                        .map(id -> items.get(Ids.ITEM.format(id)))
                        .anyMatch(item -> item.price() != null
                                && !inFile.test(item.price())
                                && !inFile.test(Item.unitPrice(item.price(), item.pricePer())));
    }

    private Map<ListKind, Table> tablesOf(List<Grid> grids, ReadOptions reading) {
        Map<ListKind, Table> tables = new LinkedHashMap<>();
        for (ListKind kind : kinds) {
            try {
                tables.put(kind, TableSearch.find(grids, kind.columns(), reading));
            } catch (InvalidRequestException e) {
                // The import will say what is unclear.
            }
        }
        return tables;
    }

    private static boolean canStart(ListKind kind, Header header) {
        return kind.kind().equals(ITEMS)
                ? header.has("sku") || header.has("quantity") || kind.suits(header)
                : kind.suits(header)
                        && kind.columns().stream()
                                .noneMatch(column -> column.field().equals("itemName"));
    }
}
