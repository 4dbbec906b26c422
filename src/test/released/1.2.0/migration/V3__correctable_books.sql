-- Quantities become whole thousandths, in columns named *_milli. Costs get six decimals.
-- Each table is copied once: H2 would copy it, with its indexes, for every column that is altered.

alter table supplier add column active boolean default true not null;

create table new_item (
    id bigint primary key,
    version bigint not null,
    name varchar not null,
    supplier_id bigint not null,
    price numeric(9, 2) not null check (price > 0),
    minimum_quantity_milli integer not null,
    maximum_quantity_milli integer,
    sku varchar,
    barcode varchar,
    category varchar,
    notes varchar,
    quantity_milli integer not null check (quantity_milli between 0 and 999999000),
    stock_value numeric(19, 2) not null check (stock_value >= 0),
    entry_count bigint not null,
    last_moved_at timestamp with time zone,
    search_name ${sortKey} not null,
    search_text ${sortKey} not null,
    search_category ${sortKey} not null,
    name_key ${sortKey},
    sku_key ${sortKey},
    barcode_key ${sortKey},
    deleted boolean not null,
    created_by varchar not null,
    created_at timestamp with time zone not null,
    updated_at timestamp with time zone not null,
    name_twin integer default 0 not null,
    sku_twin integer default 0 not null,
    barcode_twin integer default 0 not null,
    natural_name ${sortKey} default '' not null,
    active boolean default true not null,
    unit varchar,
    decimals integer default 0 not null,
    price_per integer default 1 not null,
    selling_price numeric(9, 2),
    costing ${sortKey} default 'AVERAGE' not null,
    last_counted_at timestamp with time zone,
    tracking varchar default 'NONE' not null,
    home_location_id bigint,
    -- Until it is set, all of the item's stock lies in the default location without a lot, and stock_place has no row of it.
    placed boolean default false not null,
    check (quantity_milli > 0 or stock_value = 0)
);
insert into new_item (id, version, name, supplier_id, price, minimum_quantity_milli, maximum_quantity_milli, sku, barcode,
        category, notes, quantity_milli, stock_value, entry_count, last_moved_at, search_name, search_text, search_category,
        name_key, sku_key, barcode_key, deleted, created_by, created_at, updated_at, name_twin, sku_twin)
    select id, version, name, supplier_id, price, minimum_quantity * 1000, maximum_quantity * 1000, sku, barcode,
        category, notes, quantity * 1000, stock_value, entry_count, last_moved_at, search_name, search_text, search_category,
        name_key, sku_key, barcode_key, deleted, created_by, created_at, updated_at, name_twin, sku_twin
    from item;

create table new_order_line (
    order_id bigint not null references purchase_order (id),
    line_index integer not null,
    item_id bigint not null references new_item (id),
    quantity_milli integer not null,
    unit_cost numeric(13, 6) not null,
    received_milli integer not null,
    primary key (order_id, line_index)
);
insert into new_order_line select order_id, line_index, item_id, quantity * 1000, unit_cost, received * 1000 from order_line;

drop table order_line;
drop table item;
alter table new_item rename to item;
alter table new_order_line rename to order_line;
alter table item add constraint uq_item_name_key unique (name_key, name_twin);
alter table item add constraint uq_item_sku_key unique (sku_key, sku_twin);
alter table item add constraint uq_item_barcode_key unique (barcode_key, barcode_twin);
create index ix_item_supplier on item (supplier_id);
create index ix_item_name on item (search_name, id);
create index ix_item_costing on item (costing);
alter table item add constraint fk_item_supplier foreign key (supplier_id) references supplier (id);
alter table order_line add constraint ck_order_line_received check (received_milli between 0 and quantity_milli);
create index ix_order_line_item on order_line (item_id);

create table new_stock_entry (
    id bigint primary key,
    item_id bigint not null,
    supplier_id bigint not null,
    reason ${sortKey} not null,
    quantity_change_milli integer not null,
    value_change numeric(19, 2) not null,
    quantity_after_milli integer not null,
    value_after numeric(19, 2) not null,
    price_at_change numeric(13, 6) not null,
    reference varchar,
    note varchar,
    reversal_of bigint,
    created_by ${sortKey} not null,
    occurred_at timestamp with time zone not null,
    recorded_at timestamp with time zone not null,
    -- What a unit cost when the entry was booked. Null in an older entry, and then cost_given says nothing.
    item_price numeric(13, 6),
    cost_given boolean default false not null,
    landed_cost numeric(19, 2),
    counted_milli integer,
    whole_day boolean default false not null,
    -- A count of one location or lot.
    of_part boolean default false not null,
    return_of bigint,
    voided boolean default false not null,
    corrected boolean default false not null,
    -- Under FIFO, its change to each layer: entry id, epoch milliseconds, thousandths, value.
    drawn varchar
);
insert into new_stock_entry (id, item_id, supplier_id, reason, quantity_change_milli, value_change, quantity_after_milli,
        value_after, price_at_change, reference, note, reversal_of, created_by, occurred_at, recorded_at)
    select id, item_id, supplier_id, reason, quantity_change * 1000, value_change, quantity_after * 1000,
        value_after, price_at_change, reference, note, reversal_of, created_by, occurred_at, recorded_at
    from stock_entry;
drop table stock_entry;
alter table new_stock_entry rename to stock_entry;
create index ix_stock_entry_time on stock_entry (occurred_at, id);
create index ix_stock_entry_supplier on stock_entry (supplier_id, occurred_at, id);
-- With their further columns, valuation and demand are read from these two indexes alone.
create index ix_stock_entry_item
    on stock_entry (item_id, occurred_at, id, quantity_change_milli, quantity_after_milli, value_after);
create index ix_stock_entry_reason on stock_entry (reason, occurred_at, id, item_id, quantity_change_milli);

-- The start fills it again.
drop table daily_total;
create table daily_total (
    supplier_id bigint not null,
    booked_on date not null,
    reason ${sortKey} not null,
    created_by ${sortKey} not null,
    in_quantity_milli bigint not null,
    in_value numeric(30, 2) not null,
    out_quantity_milli bigint not null,
    out_value numeric(30, 2) not null,
    entries bigint not null,
    nil_entries bigint not null,
    stocked_items bigint not null,
    primary key (supplier_id, booked_on, reason, created_by)
);

create table returned_entry (entry_id bigint not null, return_id bigint not null, primary key (entry_id, return_id));

-- What is left of each inbound entry of an item under FIFO.
create table stock_layer (
    item_id bigint not null,
    occurred_at timestamp with time zone not null,
    id bigint not null,
    quantity_milli integer not null check (quantity_milli > 0),
    layer_value numeric(19, 2) not null check (layer_value >= 0),
    primary key (item_id, occurred_at, id)
);

-- Counts that have found no difference so far. Their ids are from stock_entry_seq.
create table matched_count (
    id bigint primary key,
    item_id bigint not null,
    supplier_id bigint not null,
    occurred_at timestamp with time zone not null,
    whole_day boolean not null,
    of_part boolean not null,
    counted_milli integer not null,
    item_price numeric(13, 6) not null,
    created_by varchar not null,
    recorded_at timestamp with time zone not null
);
create index ix_matched_count_item on matched_count (item_id, occurred_at, id);

create sequence revaluation_seq ${orderedCache};
create table revaluation (
    id bigint primary key,
    note varchar,
    created_by varchar not null,
    created_at timestamp with time zone not null,
    change_count integer not null,
    entries_revalued bigint not null,
    purchases_cost numeric(30, 2) not null,
    returns_in_cost numeric(30, 2) not null,
    cogs_cost numeric(30, 2) not null,
    write_off_cost numeric(30, 2) not null
);
-- The facts are JSON, as the API shows them.
create table revaluation_change (
    revaluation_id bigint not null,
    change_index integer not null,
    item_id bigint not null,
    entry_id bigint,
    transfer_id bigint,
    facts_before varchar,
    facts_after varchar not null,
    primary key (revaluation_id, change_index)
);
create index ix_revaluation_change_item on revaluation_change (item_id);
create index ix_revaluation_change_entry on revaluation_change (entry_id);

-- The row with the highest id says through which day the books are closed.
create table closing (
    id bigint primary key,
    closed_through date,
    created_by varchar not null,
    created_at timestamp with time zone not null
);
insert into store_lock values ('CLOSING');
