@NullMarked
package com.smartsupplypro.stock.corrections;

import org.jspecify.annotations.NullMarked;
