/** From the bytes of a CSV or XLSX file to rows of cells, and what keeps text from turning into something else. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.exchange.sheet;
