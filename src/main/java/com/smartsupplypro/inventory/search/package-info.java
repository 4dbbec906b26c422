/** Finds items by parts of their texts in memory, since no index of both databases does that. */
@NullMarked
package com.smartsupplypro.inventory.search;

import org.jspecify.annotations.NullMarked;
