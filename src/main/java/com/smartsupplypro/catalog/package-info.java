@NullMarked
package com.smartsupplypro.catalog;

import org.jspecify.annotations.NullMarked;
