package com.smartsupplypro.catalog;

public enum Tracking {
    NONE,
    LOT,
    SERIAL
}
