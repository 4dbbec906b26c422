/** How well suppliers have delivered. */
@NullMarked
package com.smartsupplypro.purchasing.performance;

import org.jspecify.annotations.NullMarked;
