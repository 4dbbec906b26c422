/** The whole store as one file that either database can load. */
@NullMarked
package com.smartsupplypro.exchange.backup;

import org.jspecify.annotations.NullMarked;
