/** Lists as CSV or XLSX, written while they are read. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.exchange.exports;
