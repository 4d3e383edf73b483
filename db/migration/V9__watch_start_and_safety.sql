-- The first day from which a unit's failures were all written down.
alter table unit add records_from date check (records_from between '1900-01-01' and '2199-12-31');

-- Advice never lengthens or stops the planned work on these.
alter table equipment_type add safety_critical boolean not null default false;
alter table component add safety_critical boolean not null default false;
