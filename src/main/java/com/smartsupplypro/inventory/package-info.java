/** Items, and the one way to change their stock: appending to the ledger. */
@NullMarked
package com.smartsupplypro.inventory;

import org.jspecify.annotations.NullMarked;
