/** Pick lists and delivery notes. */
@NullMarked
package com.smartsupplypro.selling.documents;

import org.jspecify.annotations.NullMarked;
