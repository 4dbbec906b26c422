package com.smartsupplypro.inventory.books.history;

import com.smartsupplypro.inventory.books.EntryResponse;

public record HistoryRow(EntryResponse entry, String supplierName) {}
