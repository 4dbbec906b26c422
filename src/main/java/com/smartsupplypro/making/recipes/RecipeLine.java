package com.smartsupplypro.making.recipes;

import com.smartsupplypro.quantity.Quantity;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;

@Embeddable
record RecipeLine(
        long itemId, @Column(name = "quantity_milli") Quantity quantity) {}
