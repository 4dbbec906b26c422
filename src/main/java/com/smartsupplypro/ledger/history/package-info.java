@NullMarked
package com.smartsupplypro.ledger.history;

import org.jspecify.annotations.NullMarked;
