package com.smartsupplypro.purchasing.offers;

/** What an offer says of its item. */
public record Quote(long supplierId, Terms terms, boolean preferred) {}
