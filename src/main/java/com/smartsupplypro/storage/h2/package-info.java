/** All that touches H2's internals. docs/reference/architecture.md says which of its faults each class works around. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.storage.h2;
