/** Stores a file's rows through the same editors as the API, all of them or none. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.exchange.imports;
