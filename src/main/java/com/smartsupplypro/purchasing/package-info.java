/** Purchase orders, receiving, what to reorder, and how suppliers perform. */
@NullMarked
package com.smartsupplypro.purchasing;

import org.jspecify.annotations.NullMarked;
