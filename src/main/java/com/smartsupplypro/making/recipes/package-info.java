@NullMarked
package com.smartsupplypro.making.recipes;

import org.jspecify.annotations.NullMarked;
