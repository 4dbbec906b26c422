/** Reading the ledger's entries. */
@NullMarked
package com.smartsupplypro.inventory.history;

import org.jspecify.annotations.NullMarked;
