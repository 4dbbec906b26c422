/** What has happened, for other systems and for the audit log. Features publish; it knows none of them. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.events;
