/** How much of an item: a decimal number that is exact to thousandths. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.quantity;
