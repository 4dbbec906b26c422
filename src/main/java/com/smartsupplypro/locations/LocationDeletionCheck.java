package com.smartsupplypro.locations;

/** A higher feature's say in whether a location may go. It throws if not. The location's row is locked. */
public interface LocationDeletionCheck {
    void checkLocationDeletion(long locationId);
}
