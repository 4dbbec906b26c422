@org.jspecify.annotations.NullMarked
package com.smartsupplypro.ledger.usual;
