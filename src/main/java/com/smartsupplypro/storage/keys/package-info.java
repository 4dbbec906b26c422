/** The keys by which names and codes are unique, and by which records are found. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.storage.keys;
