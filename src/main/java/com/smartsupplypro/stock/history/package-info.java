@NullMarked
package com.smartsupplypro.stock.history;

import org.jspecify.annotations.NullMarked;
