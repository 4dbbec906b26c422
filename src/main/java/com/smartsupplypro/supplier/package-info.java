/** Suppliers. */
@NullMarked
package com.smartsupplypro.supplier;

import org.jspecify.annotations.NullMarked;
