/** Daily sums of the ledger, which reports read instead of the entries. */
@NullMarked
package com.smartsupplypro.inventory.books.totals;

import org.jspecify.annotations.NullMarked;
