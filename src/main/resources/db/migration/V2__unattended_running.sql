-- What the store knows about itself; the class StoreSettings has the names.
create table store_setting (name varchar primary key, setting varchar not null);
-- A store that has been started has a user, and its totals are in the zone of its last start.
insert into store_setting select 'TIME_ZONE', zone_id from totals_zone where exists (select 1 from account);
