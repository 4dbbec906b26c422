/** Sample data, made through the same services as real data. */
@NullMarked
package com.smartsupplypro.demo;

import org.jspecify.annotations.NullMarked;
