/** The business calendar, and dates as clients write them. */
@NullMarked
package com.smartsupplypro.time;

import org.jspecify.annotations.NullMarked;
