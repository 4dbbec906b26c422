/** What all routes share: strict reading, dry runs, versions, limits and the API documentation. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.web;
