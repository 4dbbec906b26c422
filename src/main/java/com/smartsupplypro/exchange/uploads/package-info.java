/** The routes of imports: takes a file in, and answers with progress, a result or its faulty rows. */
@NullMarked
package com.smartsupplypro.exchange.uploads;

import org.jspecify.annotations.NullMarked;
