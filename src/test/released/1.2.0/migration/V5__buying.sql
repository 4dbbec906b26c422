alter table item add column service_level numeric(5, 4);

-- A null currency is the installation's, here and in an order.
create sequence offer_seq ${orderedCache};
create table offer (
    id bigint primary key,
    version bigint not null,
    item_id bigint not null,
    supplier_id bigint not null,
    unit_cost numeric(13, 6) not null,
    currency varchar,
    supplier_sku varchar,
    search_sku ${sortKey},
    pack_size_milli integer,
    minimum_order_milli integer,
    lead_time_days integer,
    -- Quantity and cost of each price break, as 10=1.90 100=1.75.
    breaks varchar not null,
    preferred boolean not null,
    constraint uq_offer_item unique (item_id, supplier_id)
);
create index ix_offer_supplier on offer (supplier_id);

alter table purchase_order add column currency varchar;
alter table purchase_order add column exchange_rate numeric(17, 10);
alter table purchase_order add column sent_at timestamp with time zone;
alter table purchase_order add column sent_to varchar;

alter table order_line drop constraint ck_order_line_received;
alter table order_line add column replaced_milli integer default 0 not null;
alter table order_line add constraint ck_order_line_received check (received_milli >= 0 and replaced_milli >= 0);

-- The entries of one receipt share the id of its first. Version 1.0.0 recorded none of this.
alter table order_receipt add column receipt_id bigint;
alter table order_receipt add column delivery_note varchar;
alter table order_receipt add column search_note ${sortKey};
alter table order_receipt add column exchange_rate numeric(17, 10);
alter table order_receipt add column order_cost numeric(13, 6);

-- The returns whose quantity is outstanding again, until one is reversed or voided.
create table order_replacement (entry_id bigint primary key, order_id bigint not null references purchase_order (id));
create index ix_order_replacement_order on order_replacement (order_id);

-- The mail that is on its way or, once it has the order's version, has just been sent.
create table order_sending (
    order_id bigint primary key,
    signature varchar not null,
    holds_until timestamp with time zone not null,
    order_version bigint
);

create table company (
    id bigint primary key,
    version bigint not null,
    name varchar not null,
    address varchar,
    email varchar,
    phone varchar,
    tax_id varchar
);
insert into store_lock values ('COMPANY');
create index ix_offer_sku on offer (search_sku);
