/** Recomputes all that is derived from the facts of the entries. */
@NullMarked
package com.smartsupplypro.inventory.books.check;

import org.jspecify.annotations.NullMarked;
