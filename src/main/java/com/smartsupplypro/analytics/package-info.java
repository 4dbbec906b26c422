/** Reports: totals and SQL in, records out. */
@NullMarked
package com.smartsupplypro.analytics;

import org.jspecify.annotations.NullMarked;
