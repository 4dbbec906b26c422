package com.smartsupplypro.storage;

/** Work that must be done before the port opens. Steps run in their {@code @Order}, on one node at a time. */
public interface SetupStep {
    int FIRST_ADMINISTRATOR = 1;
    int SETTINGS = 2;
    int KEYS = 3;
    int TOTALS = 4;
    int DEFAULT_LOCATION = 5;
    int BILLS = 6;
    int DEMO = 7;
    int GUESTS = 8;

    void run();
}
