/** Readers of the feed that post each event to another system. */
@org.jspecify.annotations.NullMarked
package com.smartsupplypro.events.webhooks;
