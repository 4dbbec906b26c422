/** API tokens, which each user keeps for themselves. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.access.tokens;
