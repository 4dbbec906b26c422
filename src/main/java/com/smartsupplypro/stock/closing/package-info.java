@NullMarked
package com.smartsupplypro.stock.closing;

import org.jspecify.annotations.NullMarked;
