-- The dated movements that imports have booked: marks has 64 bits of each one's digest, in Base64.
create table imported_day (
    occurred_on date not null,
    part integer not null,
    marks varchar not null,
    imported_at timestamp with time zone not null,
    primary key (occurred_on, part)
);
