package com.smartsupplypro.validation;

/** Rules that compare fields. A request's {@code @GroupSequence} runs them only once each field is sound. */
public interface CrossField {}
