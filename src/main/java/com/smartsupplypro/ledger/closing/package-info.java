@NullMarked
package com.smartsupplypro.ledger.closing;

import org.jspecify.annotations.NullMarked;
