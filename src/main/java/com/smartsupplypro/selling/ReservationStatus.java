package com.smartsupplypro.selling;

public enum ReservationStatus {
    OPEN,
    FULFILLED,
    RELEASED,
    EXPIRED
}
