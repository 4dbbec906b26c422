alter table location add column blocked boolean default false not null;
-- It is blocked, or lies within one that is.
alter table location add column held_back boolean default false not null;
create index ix_location_held_back on location (held_back);

-- One on each line, with its quantity after a tab. item_code is their index.
alter table item add column codes varchar;
create table item_code (
    code_key ${sortKey} primary key,
    -- Of a GTIN.
    barcode_key ${sortKey} constraint uq_item_code_barcode unique,
    item_id bigint not null,
    code varchar not null
);
create index ix_item_code_item on item_code (item_id);
