/** Entries, FIFO layers and counts as they are stored. */
@NullMarked
package com.smartsupplypro.inventory.books.entries;

import org.jspecify.annotations.NullMarked;
