/** Languages, and texts that are not yet in one. */
@NullMarked
package com.smartsupplypro.i18n;

import org.jspecify.annotations.NullMarked;
