@NullMarked
package com.smartsupplypro.ledger.model;

import org.jspecify.annotations.NullMarked;
