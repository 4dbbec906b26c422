/** API tokens, which each user keeps for themselves. */
@NullMarked
package com.smartsupplypro.access.tokens;

import org.jspecify.annotations.NullMarked;
