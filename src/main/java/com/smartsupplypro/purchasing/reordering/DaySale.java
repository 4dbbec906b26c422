package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.quantity.Quantity;
import java.time.LocalDate;

/** What an item sold on one day. */
public record DaySale(long itemId, LocalDate day, Quantity quantity) {}
