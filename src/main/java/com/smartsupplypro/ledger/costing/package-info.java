@NullMarked
package com.smartsupplypro.ledger.costing;

import org.jspecify.annotations.NullMarked;
