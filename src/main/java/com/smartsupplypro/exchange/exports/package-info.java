/** Lists as CSV or XLSX, written while they are read. */
@NullMarked
package com.smartsupplypro.exchange.exports;

import org.jspecify.annotations.NullMarked;
