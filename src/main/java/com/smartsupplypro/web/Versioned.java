package com.smartsupplypro.web;

/** A response that has an address and an ETag. */
public interface Versioned {
    String id();

    long version();
}
