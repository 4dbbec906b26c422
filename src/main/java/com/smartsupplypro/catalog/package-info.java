@org.jspecify.annotations.NullMarked
package com.smartsupplypro.catalog;
