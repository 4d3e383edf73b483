-- The number of the work order that an imported event is a line of, and the unit that the order was
-- imported under. The two name the order, also after the event has been moved to another unit.
alter table event
  add reference     text check (length(reference) between 1 and 200),
  add order_unit_id bigint;

-- Every import looks for the few imported events that were changed afterwards.
create index event_revised on event (id) where version > 0 and import_key is not null;
