alter table item drop constraint uq_item_barcode_key;
alter table item add column barcode_twin integer default 0 not null;
alter table item add constraint uq_item_barcode_key unique (barcode_key, barcode_twin);
alter table item add column natural_name ${sortKey} default '' not null;
alter table item add column active boolean default true not null;
alter table supplier add column active boolean default true not null;
