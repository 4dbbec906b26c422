/** Reports: totals and SQL in, records out. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.analytics;
