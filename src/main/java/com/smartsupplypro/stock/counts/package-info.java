@NullMarked
package com.smartsupplypro.stock.counts;

import org.jspecify.annotations.NullMarked;
