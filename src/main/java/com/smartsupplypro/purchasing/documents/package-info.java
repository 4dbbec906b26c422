@NullMarked
package com.smartsupplypro.purchasing.documents;

import org.jspecify.annotations.NullMarked;
