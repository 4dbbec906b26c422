/** Readers of the feed that post each event to another system. */
@NullMarked
package com.smartsupplypro.events.webhooks;

import org.jspecify.annotations.NullMarked;
