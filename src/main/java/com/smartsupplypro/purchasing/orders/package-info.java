@NullMarked
package com.smartsupplypro.purchasing.orders;

import org.jspecify.annotations.NullMarked;
