package com.smartsupplypro.ledger.model;

/** An entry with the item that it belongs to. */
public record ItemEntry(long itemId, Entry entry) {}
