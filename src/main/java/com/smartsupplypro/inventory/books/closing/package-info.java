/** The days that nothing may change any more. */
@NullMarked
package com.smartsupplypro.inventory.books.closing;

import org.jspecify.annotations.NullMarked;
