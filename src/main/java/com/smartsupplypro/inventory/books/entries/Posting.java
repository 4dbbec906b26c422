package com.smartsupplypro.inventory.books.entries;

/** An entry with the item that it belongs to. */
public record Posting(long itemId, Entry entry) {}
