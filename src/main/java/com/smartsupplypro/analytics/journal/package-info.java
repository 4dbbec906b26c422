@NullMarked
package com.smartsupplypro.analytics.journal;

import org.jspecify.annotations.NullMarked;
