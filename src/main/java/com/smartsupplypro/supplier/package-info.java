/** Suppliers. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.supplier;
