-- A named job that comes round every so much usage or so many days, whichever is first.
create table fixed_schedule (
  id             bigint generated always as identity primary key,
  type_id        bigint not null references equipment_type on delete cascade,
  component_id   bigint references component on delete cascade,
  name           text not null check (length(name) between 1 and 200),
  -- A JSON list. Events name their job in words, so those logged before a renaming still count.
  former_names   text not null default '[]',
  every_usage    double precision check (every_usage > 0 and every_usage <= 1e12),
  every_days     integer check (every_days between 1 and 36500),
  starts_on      date check (starts_on between '1900-01-01' and '2199-12-31'),
  renews         boolean not null default false,
  mandatory      boolean not null default false,
  downtime_hours double precision check (downtime_hours between 0 and 1e6),
  cost           numeric check (cost between 0 and 1e12),
  void_reason    text,
  version        integer not null default 0,
  check (every_usage is not null or every_days is not null)
);
create unique index fixed_schedule_name
  on fixed_schedule (type_id, lower(name)) where void_reason is null;

alter table event
  add job       text check (length(job) between 1 and 200),
  add extension double precision check (extension between 0 and 1e12),
  add check (extension is null or kind = 'check');
create index event_mark on event (unit_id)
  where (job is not null or extension is not null) and void_reason is null;

alter table storage_lot add preservation text check (length(preservation) between 1 and 200);

alter table storage_inspection
  add component_id bigint references component on delete cascade,
  add check (component_id is null or outcome = 'failed');
drop index storage_inspection_once;
create unique index storage_inspection_once
  on storage_inspection (lot_id, date, outcome, coalesce(cause, ''), coalesce(component_id, 0))
  where void_reason is null;

create table plan_withdrawal (
  study_id bigint primary key references study on delete cascade,
  actor    text not null,
  at       timestamptz not null,
  reason   text not null
);

-- Whether an approval of "does not pay" ends older plans. Those already given do not, so that an
-- upgrade leaves every due list as it was.
alter table review_step add ends_plans boolean not null default false;
alter table review_step alter ends_plans set default true;
