/** What stock is worth: the entries, and the balances that follow from them. */
@NullMarked
package com.smartsupplypro.inventory.books;

import org.jspecify.annotations.NullMarked;
