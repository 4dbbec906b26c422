package com.smartsupplypro.supplier;

/** A higher feature's say in whether a supplier may go. It throws if not. The supplier's row is locked. */
public interface SupplierDeletionCheck {
    void checkSupplierDeletion(long supplierId);
}
