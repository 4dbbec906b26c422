package com.smartsupplypro.catalog;

public enum CostingMethod {
    AVERAGE,
    FIFO
}
