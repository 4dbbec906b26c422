@NullMarked
package com.smartsupplypro.inventory.places.locations;

import org.jspecify.annotations.NullMarked;
