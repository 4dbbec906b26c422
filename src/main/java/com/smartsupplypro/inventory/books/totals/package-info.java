/** Daily sums of the ledger, which reports read instead of the entries, and the check of both. */
@NullMarked
package com.smartsupplypro.inventory.books.totals;

import org.jspecify.annotations.NullMarked;
