-- One statement, since H2 copies the table for each.
alter table stock_entry ${addColumns}
    -- What suppliers' bills have added to a receipt's cost, or taken off.
    billed_difference numeric(19, 2) ${andColumn}
    -- Who has delivered a receipt. Null stands for supplier_id.
    received_from bigint ${andColumn}
    -- What a closed day keeps out of value_change and value_after. With it, they are what an open day would show.
    deferred_value numeric(19, 2) ${andColumn}
    deferred_after numeric(19, 2) ${andColumn}
    -- Only a late entry has it. Its id is negative, so that it comes first in its instant.
    late_inbound boolean ${andColumn}
    -- Of a sale or a customer's return. Revenue follows from the price, or from the entry that this one names.
    sale_price numeric(13, 6) ${andColumn}
    customer varchar ${andColumn}
    revenue numeric(19, 2) ${endColumns};
alter table matched_count add column reference varchar;
alter table matched_count add column note varchar;

-- What a unit of a receipt cost until a late correction. The days of that closing go on showing it.
create table former_cost (
    entry_id bigint not null,
    closing_id bigint not null,
    unit_cost numeric(13, 6) not null,
    primary key (entry_id, closing_id)
);
alter table revaluation add column late_on date;

alter table supplier add column tax_id varchar;

-- A null currency is the installation's. number_key is null once the bill is void.
create sequence bill_seq ${orderedCache};
create table bill (
    id bigint primary key,
    version bigint not null,
    supplier_id bigint not null,
    number varchar not null,
    number_key ${sortKey},
    search_text ${sortKey} not null,
    billed_on date not null,
    currency varchar,
    exchange_rate numeric(17, 10),
    total numeric(19, 2) not null,
    status ${sortKey} not null,
    -- The day from which it counts, and the closing under which it was booked. The same of its voiding.
    booked_from date,
    booked_closing_id bigint,
    voided_from date,
    voided_closing_id bigint,
    created_by varchar not null,
    created_at timestamp with time zone not null,
    updated_at timestamp with time zone not null,
    constraint uq_bill_number unique (supplier_id, number_key)
);
create index ix_bill_day on bill (billed_on, id);
create table bill_line (
    bill_id bigint not null references bill (id),
    line_index integer not null,
    item_id bigint,
    description varchar,
    supplier_sku varchar,
    quantity_milli integer,
    unit varchar,
    amount numeric(15, 2) not null,
    order_id bigint,
    entry_id bigint,
    primary key (bill_id, line_index)
);
create index ix_bill_line_item on bill_line (item_id);
create table bill_charge (
    bill_id bigint not null references bill (id),
    charge_index integer not null,
    description varchar not null,
    amount numeric(15, 2) not null,
    landed boolean not null,
    order_id bigint,
    primary key (bill_id, charge_index)
);
-- What a booked bill has done to each receipt, in the installation's currency. It stays when the bill is voided.
create table bill_match (
    bill_id bigint not null references bill (id),
    match_index integer not null,
    -- Null where only a charge has reached the receipt.
    line_index integer,
    entry_id bigint not null,
    item_id bigint not null,
    quantity_milli integer not null,
    amount numeric(19, 2) not null,
    difference numeric(19, 2) not null,
    landed_cost numeric(19, 2) not null,
    -- The bill has booked this receipt itself.
    received boolean not null,
    primary key (bill_id, match_index)
);
create index ix_bill_match_entry on bill_match (entry_id);
create index ix_bill_match_item on bill_match (item_id);

create table journal_accounts (
    id bigint primary key,
    version bigint not null,
    stock varchar not null,
    opening_stock varchar not null,
    purchases varchar not null,
    cogs varchar not null,
    production varchar not null,
    write_off varchar not null,
    price_variance varchar not null
);
insert into store_lock values ('ACCOUNTS');

create sequence attachment_seq ${orderedCache};
create table attachment (
    id bigint primary key,
    version bigint not null,
    owner_kind ${sortKey} not null,
    owner_id bigint not null,
    name varchar not null,
    content_type varchar not null,
    byte_count integer not null,
    picture boolean not null,
    created_by varchar not null,
    created_at timestamp with time zone not null
);
create index ix_attachment_owner on attachment (owner_id, owner_kind, id);
-- In small rows and not as a LOB, which H2's guards against a crash do not cover. The id is made of the attachment's and the part's number.
create table attachment_part (id bigint primary key, content bytea not null);
