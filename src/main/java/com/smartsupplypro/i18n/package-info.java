/** Languages, and texts that are not yet in one. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.i18n;
