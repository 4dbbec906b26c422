/** Locks in the store, and how long and where a writer waits for them. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.storage.locks;
