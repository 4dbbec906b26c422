/** The rules of requests as JSON Schema, by themselves and in the OpenAPI document. */
@NullMarked
package com.smartsupplypro.web.schema;

import org.jspecify.annotations.NullMarked;
