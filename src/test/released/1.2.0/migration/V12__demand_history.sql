-- Sales from before the books began. They serve forecasts alone.
create table demand_history (
    item_id bigint not null,
    sold_on date not null,
    quantity_milli bigint not null,
    primary key (item_id, sold_on)
);
