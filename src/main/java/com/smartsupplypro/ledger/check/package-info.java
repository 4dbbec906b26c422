@NullMarked
package com.smartsupplypro.ledger.check;

import org.jspecify.annotations.NullMarked;
