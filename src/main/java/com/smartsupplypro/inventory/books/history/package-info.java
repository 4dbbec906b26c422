/** Reading the ledger's entries. */
@NullMarked
package com.smartsupplypro.inventory.books.history;

import org.jspecify.annotations.NullMarked;
