/** What sales have earned, and how each item turns over. */
@NullMarked
package com.smartsupplypro.selling.margins;

import org.jspecify.annotations.NullMarked;
