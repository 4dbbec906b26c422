package com.smartsupplypro.exchange.reading;

/** A table on its way to values, with all that is found on that way. */
public record Reading(Table table, ReadOptions options, RowFaults faults, Notices notices) {}
