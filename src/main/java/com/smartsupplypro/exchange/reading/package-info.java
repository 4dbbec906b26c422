/** Makes sense of rows of cells: which column is which field, and what a number or a date means. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.exchange.reading;
