alter table offer add column pack_name varchar;

-- A currency may have three decimals, and one with small units needs large amounts.
alter table offer alter column unit_cost set data type numeric(19, 6);
alter table order_line alter column unit_cost set data type numeric(19, 6);
alter table order_receipt alter column order_cost set data type numeric(19, 6);
alter table purchase_order alter column total set data type numeric(30, 3);

-- Below 0, what closing the order has waived. Above 0, a surplus that was kept before a replacement was asked for.
alter table order_line add column adjustment_milli integer default 0 not null;
-- The releases did not record whether somebody typed a cost, so theirs stay as they are.
alter table order_line add column cost_given boolean default true not null;

create index ix_order_receipt_delivery on order_receipt (receipt_id);
create index ix_order_receipt_note on order_receipt (search_note);
