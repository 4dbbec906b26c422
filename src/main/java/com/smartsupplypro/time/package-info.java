/** The business calendar, and dates as clients write them. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.time;
