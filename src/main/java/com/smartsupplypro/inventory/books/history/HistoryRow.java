package com.smartsupplypro.inventory.books.history;

import com.smartsupplypro.inventory.books.entries.EntryResponse;

public record HistoryRow(EntryResponse entry, String supplierName) {}
