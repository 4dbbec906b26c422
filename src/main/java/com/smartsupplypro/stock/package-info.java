@NullMarked
package com.smartsupplypro.stock;

import org.jspecify.annotations.NullMarked;
