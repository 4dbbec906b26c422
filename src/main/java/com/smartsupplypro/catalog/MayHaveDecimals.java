package com.smartsupplypro.catalog;

/** A record whose quantities are checked against their items only once those are known. */
public interface MayHaveDecimals {}
