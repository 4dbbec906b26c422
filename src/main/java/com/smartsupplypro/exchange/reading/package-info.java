/** Makes sense of rows of cells: which column is which field, and what a number or a date means. */
@NullMarked
package com.smartsupplypro.exchange.reading;

import org.jspecify.annotations.NullMarked;
