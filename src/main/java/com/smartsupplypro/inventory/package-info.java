/** The routes of items and stock. They join the catalogue and the books in one transaction. */
@NullMarked
package com.smartsupplypro.inventory;

import org.jspecify.annotations.NullMarked;
