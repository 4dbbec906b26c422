/** What an item is. It knows nothing of stock. */
@NullMarked
package com.smartsupplypro.inventory.catalog;

import org.jspecify.annotations.NullMarked;
