/** Constraints and groups that several features share, and the rules for text. */
@NullMarked
package com.smartsupplypro.validation;

import org.jspecify.annotations.NullMarked;
