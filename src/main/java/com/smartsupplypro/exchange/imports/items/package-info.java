/** Imports lists of items, with their stock. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.exchange.imports.items;
