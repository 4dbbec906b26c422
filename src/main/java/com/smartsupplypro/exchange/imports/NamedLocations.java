package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.exchange.reading.Remedies;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.locations.LocationRequest;
import com.smartsupplypro.locations.LocationResponse;
import com.smartsupplypro.locations.LocationService;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.Constraints;
import com.smartsupplypro.validation.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds locations by path, code or name, and creates the missing ones where the caller has asked for that. */
@Component
@RequiredArgsConstructor
public class NamedLocations {
    private static final Pattern SEPARATOR = Pattern.compile("\\s*(?:[/\\\\›]|-?>)\\s*");

    private final LocationService service;
    private final Constraints constraints;

    public Tree open(ImportJob job) {
        return open(job.tally(), job.options().has(ImportOptions::createLocations));
    }

    public Tree open(Tally tally, boolean mayCreate) {
        Tree tree = new Tree(tally, mayCreate);
        tree.reload();
        return tree;
    }

    static List<String> levelsOf(String path) {
        return SEPARATOR.splitAsStream(path).filter(level -> !level.isEmpty()).toList();
    }

    @RequiredArgsConstructor(access = AccessLevel.PRIVATE)
    public final class Tree {
        private final Tally tally;
        private final boolean mayCreate;
        private final Map<String, LocationResponse> byId = new HashMap<>();
        private final Map<String, LocationResponse> byPath = new HashMap<>();
        private final Map<String, LocationResponse> byCode = new HashMap<>();
        private final Map<String, List<LocationResponse>> byName = new HashMap<>();

        /** A change of one location changes the paths of all below it. */
        void reload() {
            Stream.of(byId, byPath, byCode, byName).forEach(Map::clear);
            service.list().forEach(this::add);
        }

        @Nullable
        LocationResponse withCode(@Nullable String code) {
            return byCode.get(Texts.keyOrNull(code));
        }

        @Nullable
        LocationResponse child(@Nullable LocationResponse parent, String name) {
            return byPath.get(Texts.key(parent == null ? name : parent.path() + " / " + name));
        }

        @Nullable
        public String idOf(@Nullable String text, String field) {
            return text == null ? null : obtain(text, field).id();
        }

        /** Whether only {@code createLocations} is missing for it. */
        boolean lacks(String text) {
            try {
                return !mayCreate && idOf(text, "") == null;
            } catch (DomainException e) {
                return e.remedies().contains(Remedies.CREATE_LOCATIONS);
            }
        }

        LocationResponse obtain(String text, String field) {
            String key = Texts.key(text);
            LocationResponse found = ObjectUtils.firstNonNull(byPath.get(key), byCode.get(key), byId.get(text));
            List<LocationResponse> named = byName.getOrDefault(key, List.of());
            if (found != null || named.size() == 1) {
                return found == null ? named.get(0) : found;
            } else if (named.size() > 1) {
                throw InvalidRequestException.inField(field, Message.of("import.row.location.ambiguous", text));
            }
            for (String level : Ids.LOCATION.parse(text) == Ids.NONE ? levelsOf(text) : List.<String>of()) {
                LocationResponse next =
                        Optional.ofNullable(child(found, level)).orElse(found == null ? withCode(level) : null);
                if (next == null && !mayCreate) {
                    throw unknown(text, field).curedBy(Remedies.CREATE_LOCATIONS);
                }
                found = next == null ? createLevel(level, found, field) : next;
            }
            return Optional.ofNullable(found).orElseThrow(() -> unknown(text, field));
        }

        void add(LocationResponse location) {
            byId.put(location.id(), location);
            byPath.put(Texts.key(location.path()), location);
            byName.computeIfAbsent(Texts.key(location.name()), name -> new ArrayList<>())
                    .add(location);
            if (location.code() != null) {
                byCode.put(Texts.key(location.code()), location);
            }
        }

        private LocationResponse createLevel(String name, @Nullable LocationResponse parent, String field) {
            try {
                LocationResponse created = service.create(constraints.checked(
                        new LocationRequest(null, null, name, null, parent == null ? null : parent.id(), false)));
                add(created);
                tally.locationsCreated++;
                return created;
            } catch (DomainException e) {
                throw e.blaming(e.faults().stream()
                        .map(fault -> new FieldFault(field, fault.message(), name))
                        .toList());
            }
        }

        private static InvalidRequestException unknown(String text, String field) {
            return InvalidRequestException.inField(field, Message.of("import.row.location.unknown", text));
        }
    }
}
