@NullMarked
package com.smartsupplypro.pdf;

import org.jspecify.annotations.NullMarked;
