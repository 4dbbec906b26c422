/** From the bytes of a CSV or XLSX file to rows of cells, and what keeps text from turning into something else. */
@NullMarked
package com.smartsupplypro.exchange.sheet;

import org.jspecify.annotations.NullMarked;
