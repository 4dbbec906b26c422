-- Location 1 is the default one. The start adds it, so that a new store is empty for a restore.
create sequence location_seq start with 2 ${orderedCache};
create table location (
    id bigint primary key,
    version bigint not null,
    name varchar not null,
    code varchar,
    -- 0 at the top.
    parent_id bigint not null,
    name_key ${sortKey},
    code_key ${sortKey} constraint uq_location_code_key unique,
    path varchar not null,
    sort_path ${sortKey} not null,
    -- The ids from the top down to its own, as /1/5/.
    lineage ${sortKey} not null,
    deleted_at timestamp with time zone,
    constraint uq_location_name_key unique (parent_id, name_key)
);
create index ix_location_lineage on location (lineage);
insert into store_lock values ('LOCATIONS');

create sequence lot_seq ${orderedCache};
create table lot (
    id bigint primary key,
    version bigint not null,
    item_id bigint not null,
    name varchar not null,
    name_key ${sortKey} not null,
    is_serial boolean not null,
    expires_on date,
    blocked boolean not null,
    constraint uq_lot_name_key unique (name_key, item_id, is_serial)
);
create index ix_lot_item on lot (item_id);

-- What lies where now. Lot 0 is no lot, and an emptied place has no row.
create table stock_place (
    item_id bigint not null,
    lot_id bigint not null,
    location_id bigint not null,
    quantity_milli integer not null check (quantity_milli > 0),
    since_at timestamp with time zone not null,
    since_id bigint not null,
    primary key (item_id, lot_id, location_id)
);
create index ix_stock_place_location on stock_place (location_id);

-- What each step did to each place. A step is an entry, a count, a transfer, or, under the negative id of a deleted
-- location, the clearing of it. An entry without rows is in the default location and has no lot.
create table allocation (
    step_id bigint not null,
    item_id bigint not null,
    line_index integer not null,
    occurred_at timestamp with time zone not null,
    internal boolean not null,
    location_id bigint not null,
    lot_id bigint not null,
    change_milli integer not null,
    since_at timestamp with time zone not null,
    since_id bigint not null,
    -- Of a count: what it left in this place, and what it was a count of.
    left_milli integer,
    scope_location_id bigint,
    scope_lot_id bigint,
    primary key (step_id, item_id, line_index)
);
create index ix_allocation_item on allocation (item_id, occurred_at);
create index ix_allocation_lot on allocation (lot_id);

-- Its ids are from stock_entry_seq, which orders it among the entries of its instant.
create table stock_transfer (
    id bigint primary key,
    item_id bigint not null,
    from_location_id bigint not null,
    to_location_id bigint not null,
    quantity_milli integer not null check (quantity_milli > 0),
    note varchar,
    voided boolean not null,
    created_by varchar not null,
    occurred_at timestamp with time zone not null
);
create index ix_stock_transfer_item on stock_transfer (item_id, occurred_at);
create index ix_stock_transfer_time on stock_transfer (occurred_at, id);

create sequence reservation_seq ${orderedCache};
create table reservation (
    id bigint primary key,
    version bigint not null,
    reference varchar not null,
    -- OPEN, FULFILLED or RELEASED. An open one that is past expires_at shows as EXPIRED.
    status ${sortKey} not null,
    expires_at timestamp with time zone,
    created_by varchar not null,
    created_at timestamp with time zone not null
);
create index ix_reservation_status on reservation (status, expires_at);
create table reservation_line (
    reservation_id bigint not null references reservation (id),
    line_index integer not null,
    item_id bigint not null,
    quantity_milli integer not null,
    fulfilled_milli integer not null,
    -- Null once it holds nothing. With it, an item's reserved stock is summed without reading its past reservations.
    holds_until timestamp with time zone,
    primary key (reservation_id, line_index),
    check (fulfilled_milli between 0 and quantity_milli)
);
create index ix_reservation_line_item on reservation_line (item_id, holds_until);

alter table purchase_order add column deliver_to_location_id bigint;
