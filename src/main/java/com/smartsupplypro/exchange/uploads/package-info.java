/** The routes of imports: takes a file in, and answers with progress, a result or its faulty rows. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.exchange.uploads;
