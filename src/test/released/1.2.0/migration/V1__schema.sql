-- For H2 and PostgreSQL alike; the class Vendor fills in the placeholders.
-- Text has no length here: the databases count characters differently, and the constraints of the requests decide.
-- A *_key column holds its field in folded case, and is null once the row is deleted.

create table store_lock (name varchar primary key);
insert into store_lock values ('SETUP'), ('USERS'), ('ORDER_NUMBERS'), ('IMPORTS'), ('REORDERING');

create sequence account_seq increment by 50;
create table account (
    id bigint primary key,
    email varchar not null,
    email_key ${sortKey} not null constraint uq_account_email_key unique,
    full_name varchar not null,
    role varchar not null,
    password_hash varchar,
    enabled boolean not null,
    created_at timestamp with time zone not null
);

create sequence api_token_seq increment by 50;
create table api_token (
    id bigint primary key,
    owner varchar not null,
    name varchar not null,
    hash varchar not null constraint uq_api_token_hash unique,
    created_at timestamp with time zone not null,
    expires_at timestamp with time zone
);

-- Spring Session's tables.
create table spring_session (
    primary_id varchar primary key,
    session_id varchar not null constraint uq_spring_session_id unique,
    creation_time bigint not null,
    last_access_time bigint not null,
    max_inactive_interval integer not null,
    expiry_time bigint not null,
    principal_name varchar
);
create table spring_session_attributes (
    session_primary_id varchar not null references spring_session (primary_id) on delete cascade,
    attribute_name varchar not null,
    attribute_bytes bytea not null,
    primary key (session_primary_id, attribute_name)
);

create table idempotency_key (
    id varchar primary key,
    fingerprint varchar not null,
    created_at timestamp with time zone not null,
    status integer,
    location varchar,
    etag varchar,
    body varchar
);
create index ix_idempotency_key_created on idempotency_key (created_at);

create sequence supplier_seq increment by 50;
create table supplier (
    id bigint primary key,
    version bigint not null,
    name varchar not null,
    code varchar,
    contact_name varchar,
    email varchar,
    phone varchar,
    address varchar,
    country varchar,
    lead_time_days integer,
    notes varchar,
    search_name ${sortKey} not null,
    name_key ${sortKey} constraint uq_supplier_name_key unique,
    code_key ${sortKey} constraint uq_supplier_code_key unique,
    deleted boolean not null,
    created_by varchar not null,
    created_at timestamp with time zone not null,
    updated_at timestamp with time zone not null
);

create sequence item_seq increment by 50;
create table item (
    id bigint primary key,
    version bigint not null,
    name varchar not null,
    supplier_id bigint not null references supplier (id),
    price numeric(9, 2) not null check (price > 0),
    minimum_quantity integer not null,
    maximum_quantity integer,
    sku varchar,
    barcode varchar,
    category varchar,
    notes varchar,
    quantity integer not null check (quantity between 0 and 999999),
    stock_value numeric(19, 2) not null check (stock_value >= 0),
    entry_count bigint not null,
    last_moved_at timestamp with time zone,
    search_name ${sortKey} not null,
    search_text ${sortKey} not null,
    search_category ${sortKey} not null,
    name_key ${sortKey} constraint uq_item_name_key unique,
    sku_key ${sortKey} constraint uq_item_sku_key unique,
    barcode_key ${sortKey} constraint uq_item_barcode_key unique,
    deleted boolean not null,
    created_by varchar not null,
    created_at timestamp with time zone not null,
    updated_at timestamp with time zone not null,
    constraint ck_item_no_value_without_stock check (quantity > 0 or stock_value = 0)
);
create index ix_item_supplier on item (supplier_id);
create index ix_item_name on item (search_name, id);

-- No foreign keys: items and suppliers are never removed, and on H2 each key would cost one more index.
create sequence stock_entry_seq ${orderedCache};
create table stock_entry (
    id bigint primary key,
    item_id bigint not null,
    supplier_id bigint not null,
    reason ${sortKey} not null,
    quantity_change integer not null,
    value_change numeric(19, 2) not null,
    quantity_after integer not null,
    value_after numeric(19, 2) not null,
    price_at_change numeric(11, 4) not null,
    reference varchar,
    note varchar,
    reversal_of bigint,
    created_by ${sortKey} not null,
    occurred_at timestamp with time zone not null,
    recorded_at timestamp with time zone not null
);
create index ix_stock_entry_time on stock_entry (occurred_at, id);
create index ix_stock_entry_supplier on stock_entry (supplier_id, occurred_at, id);
-- With their further columns, valuation and demand are read from these two indexes alone.
create index ix_stock_entry_item
    on stock_entry (item_id, occurred_at, id, quantity_change, quantity_after, value_after);
create index ix_stock_entry_reason on stock_entry (reason, occurred_at, id, item_id, quantity_change);

create table reversed_entry (entry_id bigint primary key, reversal_id bigint not null);

-- Sums of the entries by day in totals_zone. Supplier 0 stands for all suppliers.
create table daily_total (
    supplier_id bigint not null,
    booked_on date not null,
    reason ${sortKey} not null,
    created_by ${sortKey} not null,
    in_quantity bigint not null,
    in_value numeric(30, 2) not null,
    out_quantity bigint not null,
    out_value numeric(30, 2) not null,
    entries bigint not null,
    primary key (supplier_id, booked_on, reason, created_by)
);
create table totals_zone (zone_id varchar not null);
insert into totals_zone values ('UTC');
-- Ranges of entry ids that daily_total does not hold yet.
create table uncounted_entries (first_id bigint primary key, last_id bigint not null);

create sequence purchase_order_seq increment by 50;
create table purchase_order (
    id bigint primary key,
    version bigint not null,
    number ${sortKey} not null constraint uq_purchase_order_number unique,
    supplier_id bigint not null references supplier (id),
    status ${sortKey} not null,
    expected_on date,
    notes varchar,
    total numeric(30, 2) not null,
    placed_at timestamp with time zone,
    created_by varchar not null,
    created_at timestamp with time zone not null,
    updated_at timestamp with time zone not null
);
create index ix_purchase_order_status on purchase_order (status);
create index ix_purchase_order_placed on purchase_order (placed_at);

create table order_line (
    order_id bigint not null references purchase_order (id),
    line_index integer not null,
    item_id bigint not null references item (id),
    quantity integer not null,
    unit_cost numeric(11, 4) not null,
    received integer not null,
    primary key (order_id, line_index),
    constraint ck_order_line_received check (received between 0 and quantity)
);
create index ix_order_line_item on order_line (item_id);

-- The entries that receipts have booked, until one is reversed.
create table order_receipt (entry_id bigint primary key, order_id bigint not null references purchase_order (id));
create index ix_order_receipt_order on order_receipt (order_id);

create table order_counter (order_year integer primary key, last_number integer not null);

create table imported_file (digest varchar primary key, imported_at timestamp with time zone not null);
