@NullMarked
package com.smartsupplypro.stock.writedowns;

import org.jspecify.annotations.NullMarked;
