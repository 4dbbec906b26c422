@NullMarked
package com.smartsupplypro.ledger.entries;

import org.jspecify.annotations.NullMarked;
