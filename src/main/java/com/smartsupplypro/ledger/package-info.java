@NullMarked
package com.smartsupplypro.ledger;

import org.jspecify.annotations.NullMarked;
