-- What a kit's revenue is spread by.
alter table kit_entry add column value_when_booked numeric(19, 2);

-- What a late entry holds of one sale's cost. part tells the revaluations apart.
create table late_share (
    entry_id bigint not null,
    part bigint not null,
    item_id bigint not null,
    late_at timestamp with time zone not null,
    amount numeric(19, 2) not null,
    primary key (entry_id, part)
);
create index ix_late_share_time on late_share (late_at);
create index ix_late_share_item on late_share (item_id);

-- The earliest time whose figures it has moved.
alter table revaluation add column since timestamp with time zone;

alter table reservation add column customer varchar;
alter table reservation add column address varchar;
alter table reservation add column due_on date;
alter table reservation add column note varchar;
alter table reservation_line add column sale_price numeric(13, 6);
-- A KIT holds nothing itself. The PARTs that follow it do.
alter table reservation_line add column role varchar default 'ITEM' not null;

-- The entries of each fulfilment, which has its first entry's id.
create table delivery_entry (
    entry_id bigint primary key,
    delivery_id bigint not null,
    reservation_id bigint not null references reservation (id)
);
create index ix_delivery_entry_reservation on delivery_entry (reservation_id);
