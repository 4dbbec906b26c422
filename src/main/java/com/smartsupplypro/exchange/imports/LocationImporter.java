package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.exchange.reading.Column;
import com.smartsupplypro.exchange.reading.Header;
import com.smartsupplypro.exchange.reading.TableReader;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.locations.LocationRequest;
import com.smartsupplypro.locations.LocationResponse;
import com.smartsupplypro.locations.LocationService;
import com.smartsupplypro.validation.Constraints;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.validation.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(5)
@RequiredArgsConstructor
class LocationImporter implements ListKind {
    private final TableReader reader;
    private final NamedLocations namedLocations;
    private final LocationService service;
    private final Constraints constraints;

    private record Row(
            int line,
            @Nullable String name,
            @Nullable String code,
            @Nullable String parent,
            @Nullable Boolean blocked) {}

    @Override
    public String kind() {
        return "locations";
    }

    @Override
    public List<Column> columns() {
        return Fields.LOCATIONS;
    }

    @Override
    public boolean suits(Header header) {
        return header.has("path") || header.has("parent");
    }

    @Override
    public Runnable read(ImportJob job) {
        job.header().require("name", "path");
        boolean byPath = job.header().has("path")
                && !(job.header().has("name") && job.header().has("parent"));
        List<Row> rows = new ArrayList<>();
        reader.read(job.reading(), values -> {
            List<String> levels = NamedLocations.levelsOf(Objects.toString(values.text("path"), ""));
            rows.add(
                    byPath && !levels.isEmpty()
                            ? new Row(
                                    values.line(),
                                    levels.get(levels.size() - 1),
                                    values.text("code"),
                                    Texts.clean(String.join(" / ", levels.subList(0, levels.size() - 1))),
                                    values.get("blocked", Boolean.class))
                            : new Row(
                                    values.line(),
                                    values.text("name"),
                                    values.text("code"),
                                    values.text("parent"),
                                    values.get("blocked", Boolean.class)));
        });
        // Parents first, so that they get their own codes.
        rows.sort(Comparator.comparingInt(row ->
                NamedLocations.levelsOf(Objects.toString(row.parent(), "")).size()));
        Set<String> named = new HashSet<>(job.header().fields());
        if (byPath || named.contains("parent")) {
            named.addAll(List.of("name", "parentId"));
        }
        return () -> store(rows, new NamedFields(named), job);
    }

    private void store(List<Row> rows, NamedFields named, ImportJob job) {
        NamedLocations.Tree tree = namedLocations.open(job.tally(), true);
        Map<String, Integer> firstLines = new HashMap<>();
        for (Row row : rows) {
            LocationRequest request =
                    new LocationRequest(null, null, Objects.toString(row.name(), ""), row.code(), null, row.blocked());
            constraints.faultsOf(request).forEach(fault -> job.faults().add(row.line(), fault));
            if (!job.faults().blames(row.line())) {
                job.attempt(row.line(), () -> store(row, request, named, tree, firstLines, job));
            }
        }
        job.report(rows.size(), rows.size());
    }

    private void store(
            Row row,
            LocationRequest given,
            NamedFields named,
            NamedLocations.Tree tree,
            Map<String, Integer> firstLines,
            ImportJob job) {
        LocationResponse parent = row.parent() == null ? null : tree.obtain(row.parent(), "parent");
        LocationRequest request = parent == null ? given : RecordType.with(given, "parentId", parent.id());
        LocationResponse stored =
                Optional.ofNullable(tree.withCode(row.code())).orElse(tree.child(parent, given.name()));
        Integer first = stored == null ? null : firstLines.get(stored.id());
        if (first != null) {
            throw InvalidRequestException.inField("name", Message.of("import.row.repeated", first));
        }
        LocationResponse result = stored == null
                ? service.create(request)
                : service.update(stored.id(), request, named, ExpectedVersion.ANY);
        firstLines.put(result.id(), row.line());
        if (stored == null) {
            tree.add(result);
            job.tally().created++;
        } else {
            job.tally()
                    .countUpdate(
                            row.line(),
                            result.path(),
                            new Changes()
                                    .with("path", stored.path(), result.path())
                                    .with("code", stored.code(), result.code())
                                    .with("blocked", stored.blocked(), result.blocked()));
            if (result.version() != stored.version()) {
                tree.reload();
            }
        }
    }
}
