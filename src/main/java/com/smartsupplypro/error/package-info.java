/** The error envelope, the domain exceptions, and every way from an exception to the client. */
@NullMarked
package com.smartsupplypro.error;

import org.jspecify.annotations.NullMarked;
