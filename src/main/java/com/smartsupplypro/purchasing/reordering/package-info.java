@NullMarked
package com.smartsupplypro.purchasing.reordering;

import org.jspecify.annotations.NullMarked;
