@NullMarked
package com.smartsupplypro.catalog.search;

import org.jspecify.annotations.NullMarked;
