package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.error.DuplicateResourceException;
import com.smartsupplypro.error.Remedy;
import com.smartsupplypro.error.Warning;
import com.smartsupplypro.exchange.reading.Remedies;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.keys.SimilarNames;
import com.smartsupplypro.supplier.SupplierBatches;
import com.smartsupplypro.supplier.SupplierDirectory;
import com.smartsupplypro.validation.Constraints;
import com.smartsupplypro.validation.Warnings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds the suppliers that a file's rows name, and creates the missing ones where the caller has asked for that. */
@Component
@RequiredArgsConstructor
public class NamedSuppliers {
    private final SupplierDirectory directory;
    private final SupplierBatches batches;
    private final Constraints constraints;
    private final SimilarNames similar;
    private final Warnings warnings;

    /** They stay locked. */
    public Found find(Stream<SupplierNaming> namings, ImportJob job) {
        Map<SupplierNaming, Set<Long>> meanings =
                SupplierNaming.resolve(namings.collect(Collectors.toSet()), directory);
        Stream<@Nullable String> missing = meanings.entrySet().stream()
                .filter(naming -> naming.getValue().isEmpty())
                .<@Nullable String>map(naming -> naming.getKey().toRequest().name());
        return new Found(meanings, similar.among("supplier", missing), job, directory.isEmpty());
    }

    @RequiredArgsConstructor(access = AccessLevel.PRIVATE)
    public final class Found {
        private final Map<SupplierNaming, Set<Long>> meanings;
        private final Map<String, Warning> alike;
        private final ImportJob job;
        private final boolean emptyStore;

        /** {@link Ids#NONE} unless exactly one is meant. */
        public long idOf(SupplierNaming naming) {
            Set<Long> meant = meanings.getOrDefault(naming, Set.of());
            return meant.size() == 1 ? meant.iterator().next() : Ids.NONE;
        }

        /** For a row without a supplier. In an empty store, any that the caller names is a new one. */
        public List<Remedy> remediesForNone() {
            return emptyStore && !job.options().has(ImportOptions::createSuppliers)
                    ? List.of(Remedies.DEFAULT_SUPPLIER, Remedies.CREATE_SUPPLIERS)
                    : List.of(Remedies.DEFAULT_SUPPLIER);
        }

        /** Blames the line unless {@link #obtain} can give its supplier. */
        public void check(int line, SupplierNaming naming) {
            Set<Long> meant = meanings.getOrDefault(naming, Set.of());
            boolean creatable = meant.isEmpty() && naming.canBeCreated();
            if (creatable && job.options().has(ImportOptions::createSuppliers)) {
                constraints
                        .faultsOf(naming.toRequest())
                        .forEach(fault -> job.faults().add(line, "supplier", fault.message(), fault.rejectedValue()));
            } else if (meant.size() != 1) {
                boolean counts = job.faults().add(line, naming.fault(meant));
                (creatable
                                ? List.of(Remedies.CREATE_SUPPLIERS)
                                : naming.isEmpty() && counts ? remediesForNone() : List.<Remedy>of())
                        .forEach(job.faults()::suggest);
            }
        }

        public long obtain(SupplierNaming naming) {
            if (idOf(naming) == Ids.NONE) {
                // Another row may have named it in another way.
                meanings.putAll(SupplierNaming.resolve(List.of(naming), directory));
            }
            if (idOf(naming) == Ids.NONE) {
                SupplierBatches.SupplierBatch batch = batches.open(List.of(naming.toRequest()), List.of());
                try {
                    meanings.put(naming, Set.of(batch.create(naming.toRequest())));
                } catch (DuplicateResourceException e) {
                    // With one item for each supplier, only this shows that its "code" is a part number.
                    throw e.blaming("supplier", naming.toRequest().name())
                            .curedBy(
                                    naming.code() != null && job.header().hasColumn("supplierCode")
                                            ? List.of(Remedies.leavingOut(
                                                    job.header().titleOf("supplierCode")))
                                            : List.of());
                }
                batch.write();
                job.tally().suppliersCreated++;
                Optional.ofNullable(alike.get(naming.toRequest().name()))
                        .ifPresent(warning -> warnings.raise(warning.withField("supplier")));
            }
            return idOf(naming);
        }
    }
}
