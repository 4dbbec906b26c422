@NullMarked
package com.smartsupplypro.inventory.places.lots;

import org.jspecify.annotations.NullMarked;
