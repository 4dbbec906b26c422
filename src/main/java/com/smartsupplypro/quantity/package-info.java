/** How much of an item: a decimal number that is exact to thousandths. */
@NullMarked
package com.smartsupplypro.quantity;

import org.jspecify.annotations.NullMarked;
