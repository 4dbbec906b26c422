/** Sample data, made through the same services as real data. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.demo;
