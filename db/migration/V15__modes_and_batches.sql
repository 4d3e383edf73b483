alter table unit
  add batch    text check (length(batch) between 1 and 200),
  add supplier text check (length(supplier) between 1 and 200);

-- An event keeps its failure mode as it was typed. A type's modes are those words, without regard to
-- case or spacing, and joined by these merges.
create table mode_merge (
  id          bigint generated always as identity primary key,
  type_id     bigint not null references equipment_type on delete cascade,
  mode        text not null check (length(mode) between 1 and 200),
  target      text not null check (length(target) between 1 and 200),
  void_reason text,
  version     integer not null default 0
);
create index mode_merge_type on mode_merge (type_id);

create index event_mode on event (unit_id, failure_mode) include (id)
  where failure_mode is not null and kind = 'failure' and void_reason is null;
