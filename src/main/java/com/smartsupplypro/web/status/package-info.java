/** What the service says about itself: its health and its settings. */
@NullMarked
package com.smartsupplypro.web.status;

import org.jspecify.annotations.NullMarked;
