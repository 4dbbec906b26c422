@NullMarked
package com.smartsupplypro.stock.movements;

import org.jspecify.annotations.NullMarked;
