/** Data on its way in and out: imports, exports and backups. */
@NullMarked
package com.smartsupplypro.exchange;

import org.jspecify.annotations.NullMarked;
