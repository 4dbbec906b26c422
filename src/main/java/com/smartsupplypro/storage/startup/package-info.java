/** Brings the store up to date at the start, and says in plain words why a start fails. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.storage.startup;
