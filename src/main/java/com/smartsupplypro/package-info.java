/** Smart Supply Pro. The packages below depend only downward; docs/architecture.md draws the order. */
@NullMarked
package com.smartsupplypro;

import org.jspecify.annotations.NullMarked;
