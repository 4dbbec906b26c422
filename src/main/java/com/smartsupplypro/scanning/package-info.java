/** Finds the records that a scanned code stands for, and prints labels that scan back. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.scanning;
