@org.jspecify.annotations.NullMarked
package com.smartsupplypro.stock.items;
