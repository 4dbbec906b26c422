@NullMarked
package com.smartsupplypro.stock.transfers;

import org.jspecify.annotations.NullMarked;
