@NullMarked
package com.smartsupplypro.ledger.places;

import org.jspecify.annotations.NullMarked;
