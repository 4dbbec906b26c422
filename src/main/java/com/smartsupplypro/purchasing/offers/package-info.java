@NullMarked
package com.smartsupplypro.purchasing.offers;

import org.jspecify.annotations.NullMarked;
