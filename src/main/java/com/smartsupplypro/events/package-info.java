/** What has happened, for other systems and for the audit log. Features publish; it knows none of them. */
@NullMarked
package com.smartsupplypro.events;

import org.jspecify.annotations.NullMarked;
