/** Stores a file's rows through the same editors as the API, all of them or none. */
@NullMarked
package com.smartsupplypro.exchange.imports;

import org.jspecify.annotations.NullMarked;
