package com.smartsupplypro.inventory.books.history;

import com.smartsupplypro.inventory.books.entries.EntryResponse;
import lombok.With;

/** {@code placed} says that the entry may have stored allocations. */
public record HistoryRow(@With EntryResponse entry, String supplierName, boolean placed) {}
