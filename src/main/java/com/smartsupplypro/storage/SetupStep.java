package com.smartsupplypro.storage;

/** Work that must be done before the port opens. Steps run in their {@code @Order}, on one node at a time. */
public interface SetupStep {
    int RESTORE = 1;
    int FIRST_ADMINISTRATOR = 2;
    int TOTALS = 3;
    int DEMO = 4;

    void run();
}
