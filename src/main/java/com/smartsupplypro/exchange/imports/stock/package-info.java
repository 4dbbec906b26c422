/** Imports movements, counts and past sales. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.exchange.imports.stock;
