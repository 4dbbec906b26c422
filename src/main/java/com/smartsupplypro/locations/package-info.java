@NullMarked
package com.smartsupplypro.locations;

import org.jspecify.annotations.NullMarked;
