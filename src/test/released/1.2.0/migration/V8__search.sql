-- Gets a new random value with every change of what items are searched by.
create table search_stamp (stamp bigint not null);
insert into search_stamp values (0);
