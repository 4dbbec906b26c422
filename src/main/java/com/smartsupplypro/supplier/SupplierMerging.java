package com.smartsupplypro.supplier;

/** A higher feature's part in a merge: it hands its records of the duplicate to the survivor. */
public interface SupplierMerging {
    /** Both suppliers are locked. It flushes what it changes, and may clear the persistence context. */
    void mergeSupplier(long duplicateId, long survivorId);
}
