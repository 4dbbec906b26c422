package com.smartsupplypro.purchasing.offers;

public record Offer(long id, long itemId, long supplierId, Terms terms, boolean preferred) {}
