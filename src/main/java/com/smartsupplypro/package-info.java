/** Smart Supply Pro. The packages below depend only downward; docs/reference/architecture.md draws the order. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro;
