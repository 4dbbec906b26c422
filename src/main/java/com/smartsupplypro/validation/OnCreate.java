package com.smartsupplypro.validation;

/** The rules for a new record, on top of those that always hold. */
public interface OnCreate extends jakarta.validation.groups.Default {}
