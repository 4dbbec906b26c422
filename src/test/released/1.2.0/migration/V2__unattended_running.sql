-- What the store knows about itself; the class StoreSettings has the names.
create table store_setting (name varchar primary key, setting varchar not null);
-- A store that has been started has a user, and its totals are in the zone of its last start.
insert into store_setting select 'TIME_ZONE', zone_id from totals_zone where exists (select 1 from account);
-- Only sample data is older than the first user.
insert into store_setting select 'FILLED_BY_DEMO', 'true' from totals_zone
    where (select min(created_at) from supplier) < (select min(created_at) from account) - interval '300' day;

-- Values that were distinct under older rules may now have one key. The class KeyColumn explains these twins.
alter table supplier drop constraint uq_supplier_name_key;
alter table supplier add column name_twin integer default 0 not null;
alter table supplier add constraint uq_supplier_name_key unique (name_key, name_twin);
alter table supplier drop constraint uq_supplier_code_key;
alter table supplier add column code_twin integer default 0 not null;
alter table supplier add constraint uq_supplier_code_key unique (code_key, code_twin);
alter table item drop constraint uq_item_name_key;
alter table item add column name_twin integer default 0 not null;
alter table item add constraint uq_item_name_key unique (name_key, name_twin);
alter table item drop constraint uq_item_sku_key;
alter table item add column sku_twin integer default 0 not null;
alter table item add constraint uq_item_sku_key unique (sku_key, sku_twin);

-- Who the user is at the single sign-on provider, from their first such login on.
alter table account add column sso_issuer varchar;
alter table account add column sso_subject varchar;

-- The node that writes a night's row makes that night's backup. Without a file, the backup is under way or has failed.
create table nightly_backup (
    night date primary key,
    begun_at timestamp with time zone not null,
    file_name varchar,
    byte_count bigint,
    row_count bigint,
    failure varchar
);
