package com.smartsupplypro.ledger.model;

import com.smartsupplypro.quantity.Quantity;

/** Of the entry of a kit's part: which movement of how many kits it belongs to. */
public record KitPart(long kitId, long movementId, Quantity quantity) {}
