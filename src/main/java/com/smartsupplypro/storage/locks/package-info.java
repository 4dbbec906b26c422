/** Locks in the store, and how long and where a writer waits for them. */
@NullMarked
package com.smartsupplypro.storage.locks;

import org.jspecify.annotations.NullMarked;
