package com.smartsupplypro.inventory.places.reservations;

public enum ReservationStatus {
    OPEN,
    FULFILLED,
    RELEASED,
    EXPIRED
}
