/** The keys by which names and codes are unique, and by which records are found. */
@NullMarked
package com.smartsupplypro.storage.keys;

import org.jspecify.annotations.NullMarked;
