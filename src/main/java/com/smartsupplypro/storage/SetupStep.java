package com.smartsupplypro.storage;

/** Work that must be done before the port opens. Steps run in their {@code @Order}, on one node at a time. */
public interface SetupStep {
    int RESTORE = 1;
    int FIRST_ADMINISTRATOR = 2;
    int SETTINGS = 3;
    int KEYS = 4;
    int TOTALS = 5;
    int DEFAULT_LOCATION = 6;
    int BILLS = 7;
    int DEMO = 8;
    int GUESTS = 9;

    void run();
}
