/** Brings the store up to date at the start, and says in plain words why a start fails. */
@NullMarked
package com.smartsupplypro.storage.startup;

import org.jspecify.annotations.NullMarked;
