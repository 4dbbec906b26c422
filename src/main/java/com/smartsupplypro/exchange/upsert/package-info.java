/** Takes items from another system as JSON, by the rules of an import. */
@NullMarked
package com.smartsupplypro.exchange.upsert;

import org.jspecify.annotations.NullMarked;
