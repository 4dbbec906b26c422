alter table account add column version bigint default 0 not null;
