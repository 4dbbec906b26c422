/** Constraints and groups that several features share, and the rules for text. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.validation;
