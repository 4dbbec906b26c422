/** What all routes share: strict reading, dry runs, versions, limits and the API documentation. */
@NullMarked
package com.smartsupplypro.web;

import org.jspecify.annotations.NullMarked;
