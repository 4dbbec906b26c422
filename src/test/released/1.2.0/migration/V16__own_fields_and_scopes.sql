create table own_field (
    id bigint primary key,
    version bigint not null,
    owner varchar not null,
    field_key varchar not null,
    label varchar not null,
    type varchar not null,
    required boolean not null,
    is_unique boolean not null,
    min_value numeric(21, 6),
    max_value numeric(21, 6),
    choices varchar,
    created_by varchar not null,
    created_at timestamp with time zone not null,
    constraint uq_own_field_key unique (owner, field_key)
);
create sequence own_field_seq ${orderedCache};

-- A record's own values, as a JSON object.
alter table item add column fields varchar;
alter table supplier add column fields varchar;

-- The same values of the records that are not deleted, to search and compare them by.
create table field_value (
    field_id bigint not null,
    record_id bigint not null,
    value_key varchar not null,
    value_text varchar not null,
    primary key (field_id, record_id)
);
create index ix_field_value_key on field_value (value_key, field_id);

insert into store_lock values ('ITEM_FIELDS');
insert into store_lock values ('SUPPLIER_FIELDS');

-- Null for a token that can do all that its owner can.
alter table api_token add column scopes varchar;

alter table webhook add column former_secret varchar;
alter table webhook add column former_secret_until timestamp with time zone;
