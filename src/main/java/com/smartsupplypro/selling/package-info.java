@NullMarked
package com.smartsupplypro.selling;

import org.jspecify.annotations.NullMarked;
