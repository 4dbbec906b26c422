@NullMarked
package com.smartsupplypro.purchasing.bills;

import org.jspecify.annotations.NullMarked;
