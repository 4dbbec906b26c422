/** The whole store as one file that either database can load. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.exchange.backup;
