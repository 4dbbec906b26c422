package com.smartsupplypro.error;

/** Which value is already taken. */
public record Duplicate(String resourceType, String field, String value) {}
