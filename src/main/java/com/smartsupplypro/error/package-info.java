/** The error envelope, the domain exceptions, and every way from an exception to the client. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.error;
