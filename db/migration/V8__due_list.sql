-- The one unit that a change is confined to, so that what is derived from it alone is read again.
-- It has no foreign key: the log outlives a unit that goes with an undone import.
alter table record_change add unit_id bigint;
