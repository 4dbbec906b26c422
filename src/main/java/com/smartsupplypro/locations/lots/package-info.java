@NullMarked
package com.smartsupplypro.locations.lots;

import org.jspecify.annotations.NullMarked;
