@NullMarked
package com.smartsupplypro.ledger.document;

import org.jspecify.annotations.NullMarked;
