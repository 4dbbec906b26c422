package com.smartsupplypro.inventory.history;

import com.smartsupplypro.inventory.EntryResponse;

public record HistoryRow(EntryResponse entry, String supplierName) {}
