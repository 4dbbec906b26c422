/** How well suppliers have delivered. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.purchasing.performance;
