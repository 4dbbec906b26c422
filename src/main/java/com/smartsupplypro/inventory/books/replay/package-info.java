/** Changes the past: collects new and corrected facts, and values anew all that follows them. */
@NullMarked
package com.smartsupplypro.inventory.books.replay;

import org.jspecify.annotations.NullMarked;
