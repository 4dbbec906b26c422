/** Where stock lies, and in which lots. It knows nothing of what stock is worth. */
@NullMarked
package com.smartsupplypro.inventory.places;

import org.jspecify.annotations.NullMarked;
