package com.smartsupplypro.ledger.model;

import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.time.Position;

/** What is left of one inbound entry, or a change to that. */
public record Layer(Position position, Balance content) {
    public Layer negate() {
        return new Layer(position, content.negate());
    }
}
