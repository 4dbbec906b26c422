/** Rows that are changed as objects, by named operations, and written back by their changed columns. */
@NullMarked
package com.smartsupplypro.storage.entities;

import org.jspecify.annotations.NullMarked;
