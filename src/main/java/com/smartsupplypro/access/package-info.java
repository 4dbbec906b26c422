/** Users, their roles and passwords, and API tokens. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.access;
