@NullMarked
package com.smartsupplypro.stock.items;

import org.jspecify.annotations.NullMarked;
