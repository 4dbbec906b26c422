alter table item add column kind varchar default 'BOUGHT' not null;
alter table item alter column supplier_id drop not null;
alter table item alter column price drop not null;

-- It has its product's id.
create table recipe (
    id bigint primary key references item (id),
    version bigint not null,
    yield_milli integer not null,
    extra_cost numeric(9, 2) not null
);
create table recipe_line (
    recipe_id bigint not null references recipe (id),
    line_index integer not null,
    item_id bigint not null,
    quantity_milli integer not null,
    primary key (recipe_id, line_index)
);
create index ix_recipe_line_item on recipe_line (item_id);
insert into store_lock values ('RECIPES');

-- It has its first entry's id. A merge moves stock by builds of one input and one output.
create table build (
    id bigint primary key,
    occurred_at timestamp with time zone not null,
    extra_cost numeric(9, 2) not null,
    of_merge boolean not null
);
create index ix_build_time on build (occurred_at, id);
-- Beside stock_entry, so that a plain booking writes no more columns or indexes than it did.
create table build_entry (
    entry_id bigint primary key,
    build_id bigint not null,
    item_id bigint not null,
    is_output boolean not null,
    -- It is one of several outputs. Without a share, they go by quantity.
    shared boolean not null,
    share numeric(15, 6)
);
create index ix_build_entry_build on build_entry (build_id);
create index ix_build_entry_item on build_entry (item_id, is_output, build_id);

-- The entries of a kit's parts. A movement has its first entry's id.
create table kit_entry (
    entry_id bigint primary key,
    movement_id bigint not null,
    kit_id bigint not null,
    quantity_milli integer not null
);
create index ix_kit_entry_movement on kit_entry (movement_id);
create index ix_kit_entry_kit on kit_entry (kit_id);

-- The item that each merged one lives on in today.
create table item_merge (
    item_id bigint primary key,
    survivor_id bigint not null,
    merged_at timestamp with time zone not null
);
create index ix_item_merge_survivor on item_merge (survivor_id);
-- Where a merge has given the order's line another item than its entry has.
alter table order_receipt add column line_item_id bigint;
alter table order_replacement add column line_item_id bigint;

alter table revaluation add column made_cost numeric(30, 2) default 0 not null;
alter table revaluation add column used_cost numeric(30, 2) default 0 not null;
-- The items that a revaluation has reached without changing a fact of theirs.
create table revaluation_reach (
    revaluation_id bigint not null,
    item_id bigint not null,
    entries_revalued bigint not null,
    value_change numeric(30, 2) not null,
    primary key (revaluation_id, item_id)
);
create index ix_revaluation_reach_item on revaluation_reach (item_id);
