/** Finds the records that a scanned code stands for, and prints labels that scan back. */
@NullMarked
package com.smartsupplypro.scanning;

import org.jspecify.annotations.NullMarked;
