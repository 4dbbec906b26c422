package com.smartsupplypro.inventory;

/** Lets a higher feature undo its part of an entry. It is called before the item is locked, in the same transaction. */
public interface ReversalListener {
    void beforeReversal(long entryId);
}
