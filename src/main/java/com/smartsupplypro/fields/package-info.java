/** The fields that a store adds to its items and suppliers. */
@NullMarked
package com.smartsupplypro.fields;

import org.jspecify.annotations.NullMarked;
