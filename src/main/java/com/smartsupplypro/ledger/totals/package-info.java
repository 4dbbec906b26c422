@NullMarked
package com.smartsupplypro.ledger.totals;

import org.jspecify.annotations.NullMarked;
