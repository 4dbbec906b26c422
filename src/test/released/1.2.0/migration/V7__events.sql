create sequence event_inbox_seq ${orderedCache};
create sequence webhook_seq ${orderedCache};

-- What writes have published, a line for each event, until it has its place in the feed.
create table event_inbox (
    id bigint primary key,
    correlation_id varchar not null,
    event_count integer not null,
    lines varchar not null
);

create table event (
    id bigint primary key,
    type varchar not null,
    occurred_at timestamp with time zone not null,
    actor varchar not null,
    correlation_id varchar not null,
    resource_id varchar not null,
    data varchar not null
);
create index ix_event_type on event (type, id);
create index ix_event_resource on event (resource_id, id);

-- One row, once the clean-up has dropped an event.
create table event_cleanup (
    dropped_through bigint primary key
);

create table webhook (
    id bigint primary key,
    version bigint not null,
    url varchar not null,
    types varchar not null,
    enabled boolean not null,
    secret varchar not null,
    created_by varchar not null,
    created_at timestamp with time zone not null,
    -- Null until its own creation has a place in the feed.
    delivered_through bigint,
    failures integer default 0 not null,
    failing_since timestamp with time zone,
    paused_until timestamp with time zone,
    sender varchar,
    sender_until timestamp with time zone
);

create table webhook_delivery (
    webhook_id bigint not null references webhook (id),
    attempt_index bigint not null,
    event_id varchar not null,
    type varchar not null,
    attempted_at timestamp with time zone not null,
    duration_millis bigint not null,
    outcome varchar not null,
    status integer,
    primary key (webhook_id, attempt_index)
);

insert into store_lock values ('EVENTS');
insert into store_lock values ('WEBHOOKS');
