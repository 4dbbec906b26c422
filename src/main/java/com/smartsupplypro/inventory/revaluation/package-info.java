/** The routes that correct the past. */
@NullMarked
package com.smartsupplypro.inventory.revaluation;

import org.jspecify.annotations.NullMarked;
