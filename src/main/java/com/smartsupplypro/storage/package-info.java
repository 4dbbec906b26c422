/** The database: connecting, durability, locks, ids, uniqueness and paged SQL. */
@NullMarked
package com.smartsupplypro.storage;

import org.jspecify.annotations.NullMarked;
