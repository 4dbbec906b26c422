/** The database: connecting, durability, locks, ids, uniqueness and paged SQL. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.storage;
