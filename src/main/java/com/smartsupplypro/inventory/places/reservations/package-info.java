@NullMarked
package com.smartsupplypro.inventory.places.reservations;

import org.jspecify.annotations.NullMarked;
