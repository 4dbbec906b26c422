/** Data on its way in and out: imports, exports and backups. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.exchange;
