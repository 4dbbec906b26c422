package com.smartsupplypro.inventory.catalog;

public enum CostingMethod {
    AVERAGE,
    FIFO
}
