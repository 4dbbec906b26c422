/** How an entry is valued: plain functions, without Spring or SQL. */
@NullMarked
package com.smartsupplypro.inventory.books.costing;

import org.jspecify.annotations.NullMarked;
