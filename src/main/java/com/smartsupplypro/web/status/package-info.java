/** What the service says about itself: its health and its settings. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.web.status;
