@NullMarked
package com.smartsupplypro.inventory.places.transfers;

import org.jspecify.annotations.NullMarked;
