@NullMarked
package com.smartsupplypro.purchasing.invoices;

import org.jspecify.annotations.NullMarked;
