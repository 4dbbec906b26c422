package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.exchange.reading.Column;
import com.smartsupplypro.exchange.reading.Header;
import com.smartsupplypro.exchange.reading.TableReader;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.making.recipes.Formula;
import com.smartsupplypro.making.recipes.ItemQuantity;
import com.smartsupplypro.making.recipes.RecipeBatches;
import com.smartsupplypro.making.recipes.RecipeRequest;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.Constraints;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.RecordType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** A product's rows take the place of its whole recipe. */
@Component
@Order(10)
@RequiredArgsConstructor
class RecipeImporter implements ListKind {
    private static final Pattern OF_LINE = Pattern.compile("lines\\[(\\d+)]\\.?(.*)");

    private final TableReader reader;
    private final Portions portions;
    private final ItemDirectory directory;
    private final RecipeBatches batches;
    private final Constraints constraints;

    /** {@code sources} has the first row of each of the request's lines. */
    private record Wanted(long productId, RecipeRequest request, List<PartRows.Row> sources, List<Integer> lines) {}

    @Override
    public String kind() {
        return "recipes";
    }

    @Override
    public List<Column> columns() {
        return Fields.RECIPES;
    }

    @Override
    public boolean suits(Header header) {
        return header.has("designators") || (header.has("product") && header.has("part") && header.has("quantity"));
    }

    @Override
    public Runnable read(ImportJob job) {
        List<PartRows.Row> rows = new PartRows(job).read(reader);
        return () -> {
            batches.awaitTurn();
            new Run(
                            job,
                            new ItemsInFile(
                                    rows.stream()
                                            .flatMap(row -> Stream.of(row.product(), row.part()))
                                            .flatMap(PartRows.Named::readings),
                                    directory))
                    .store(rows);
        };
    }

    @RequiredArgsConstructor
    private final class Run {
        private final ImportJob job;
        private final ItemsInFile items;
        private final List<Wanted> written = new ArrayList<>();

        void store(List<PartRows.Row> rows) {
            Map<Long, List<PartRows.Row>> byProduct = new LinkedHashMap<>();
            for (PartRows.Row row : rows) {
                check(row);
                long id = row.product().idAmong(items);
                if (id != Ids.NONE) {
                    byProduct.computeIfAbsent(id, first -> new ArrayList<>()).add(row);
                } else if (row.product().text() != null || !job.faults().hasOpenQuestions()) {
                    job.faults().add(row.line(), row.product().fault());
                }
            }
            List<Wanted> sound = byProduct.entrySet().stream()
                    .flatMap(product -> wanted(product.getKey(), product.getValue()).stream())
                    .toList();
            directory.reserve(Stream.concat(
                            byProduct.keySet().stream(),
                            rows.stream().map(row -> row.part().idAmong(items)))
                    .toList());
            portions.store(sound, job, some -> {
                RecipeBatches.RecipeBatch batch =
                        batches.open(some.stream().collect(Collectors.toMap(Wanted::productId, Wanted::request)));
                some.forEach(wanted -> attempt(wanted, () -> put(wanted, batch)));
                batch.flush();
            });
            LongConsumer structure =
                    batches.structureOf(written.stream().map(Wanted::productId).toList());
            written.forEach(wanted -> attempt(wanted, () -> structure.accept(wanted.productId())));
        }

        private void check(PartRows.Row row) {
            long id = row.part().idAmong(items);
            if (id == Ids.NONE) {
                job.faults().add(row.line(), row.part().fault());
            }
            items.misfits(id, "quantity", row.quantity(), row.unit())
                    .forEach(fault -> job.faults().add(row.line(), fault));
            if (row.quantity() == null) {
                job.faults().add(row.line(), "quantity", Message.of("purchasing.line.quantity.required"), null);
            } else if (row.quantity().signum() <= 0) {
                job.faults().add(row.line(), "quantity", Message.of("making.quantity.min"), row.quantity());
            }
        }

        /** Empty if one of its rows is faulty, since a recipe that lacks a part would be wrong. */
        private Optional<Wanted> wanted(long productId, List<PartRows.Row> rows) {
            List<Integer> lines = rows.stream().map(PartRows.Row::line).toList();
            Quantity yield = agreed(rows, "yield", PartRows.Row::yield);
            BigDecimal extraCost = agreed(rows, "extraCost", PartRows.Row::extraCost);
            if (job.blamesAny(lines)) {
                return Optional.empty();
            }
            Map<Long, Quantity> sums = new LinkedHashMap<>();
            List<PartRows.Row> sources = new ArrayList<>();
            for (PartRows.Row row : rows) {
                long id = row.part().idAmong(items);
                if (sums.containsKey(id)) {
                    job.notice(Message.of("import.notice.parts.added"), row.line());
                } else {
                    sources.add(row);
                }
                sums.merge(id, Objects.requireNonNull(row.quantity()), Quantity::plus);
            }
            Wanted wanted = new Wanted(
                    productId,
                    new RecipeRequest(
                            null,
                            yield,
                            extraCost,
                            sums.entrySet().stream()
                                    .map(sum -> new ItemQuantity(Ids.ITEM.format(sum.getKey()), null, sum.getValue()))
                                    .toList()),
                    sources,
                    lines);
            constraints
                    .faultsOf(wanted.request())
                    .forEach(fault -> job.faults().add(lineOf(wanted, fault), inRow(wanted, fault)));
            return job.blamesAny(lines) ? Optional.empty() : Optional.of(wanted);
        }

        /** What belongs to the product may stand in any of its rows, or in all. */
        private <T extends Comparable<T>> @Nullable T agreed(
                List<PartRows.Row> rows, String field, Function<PartRows.Row, @Nullable T> cell) {
            T first = null;
            int line = 0;
            for (PartRows.Row row : rows) {
                T value = cell.apply(row);
                if (first == null) {
                    first = value;
                    line = row.line();
                } else if (value != null && value.compareTo(first) != 0) {
                    job.faults().add(row.line(), field, Message.of("import.row.differs", line, first), value);
                }
            }
            return first;
        }

        private void put(Wanted wanted, RecipeBatches.RecipeBatch batch) {
            Item product = batch.product(Ids.ITEM.format(wanted.productId()));
            int line = wanted.lines().get(0);
            RecipeRequest request = job.header().has("extraCost")
                    ? wanted.request()
                    : RecordType.with(
                            wanted.request(),
                            "extraCost",
                            batch.find(product).map(Formula::extraCost).orElse(null));
            batch.put(product, request, ExpectedVersion.ANY)
                    .ifPresentOrElse(
                            changes -> job.tally().countUpdate(line, product.getName(), changes),
                            () -> job.tally().created++);
            job.tally().furtherRows += wanted.lines().size() - 1;
            written.add(wanted);
            if (product.getKind() == ItemKind.BOUGHT) {
                job.notice(Message.of("import.notice.product.bought"), line);
            }
        }

        /** A refusal blames the row that its line of the recipe came from. */
        private void attempt(Wanted wanted, Runnable work) {
            AtomicInteger line = new AtomicInteger(wanted.lines().get(0));
            job.attempt(line::get, () -> {
                try {
                    work.run();
                } catch (DomainException e) {
                    e.faults().stream().findFirst().ifPresent(fault -> line.set(lineOf(wanted, fault)));
                    throw e.blaming(e.faults().stream()
                            .map(fault -> inRow(wanted, fault))
                            .toList());
                }
            });
            job.blamesAny(wanted.lines());
        }
    }

    private static PartRows.Row sourceOf(Wanted wanted, FieldFault fault) {
        Matcher path = OF_LINE.matcher(fault.field());
        return wanted.sources().get(path.matches() ? Integer.parseInt(path.group(1)) : 0);
    }

    private static int lineOf(Wanted wanted, FieldFault fault) {
        return sourceOf(wanted, fault).line();
    }

    private static FieldFault inRow(Wanted wanted, FieldFault fault) {
        PartRows.Row row = sourceOf(wanted, fault);
        String field = OF_LINE.matcher(fault.field()).replaceFirst("$2");
        return new FieldFault(
                field.equals("itemId")
                        ? row.part().field()
                        : field.equals("lines") ? row.product().field() : field,
                fault.message(),
                fault.rejectedValue());
    }
}
