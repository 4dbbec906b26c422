package com.smartsupplypro.inventory.catalog;

public enum Tracking {
    NONE,
    LOT,
    SERIAL
}
