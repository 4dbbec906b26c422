@org.jspecify.annotations.NullMarked
package com.smartsupplypro.purchasing.reordering;
