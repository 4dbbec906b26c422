-- Only these items can have stock that is not available. The flag changes once, so bookings do not pay for its index.
create index ix_item_placed on item (placed);
