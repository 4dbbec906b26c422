/** Joins the books and the places, which do not know each other, and has the routes that need both. */
@NullMarked
package com.smartsupplypro.inventory.whereabouts;

import org.jspecify.annotations.NullMarked;
