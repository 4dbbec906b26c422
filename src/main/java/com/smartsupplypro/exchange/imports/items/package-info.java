/** Imports lists of items, with their stock. */
@NullMarked
package com.smartsupplypro.exchange.imports.items;

import org.jspecify.annotations.NullMarked;
