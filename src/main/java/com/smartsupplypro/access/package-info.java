/** Users, their roles and passwords, and API tokens. */
@NullMarked
package com.smartsupplypro.access;

import org.jspecify.annotations.NullMarked;
