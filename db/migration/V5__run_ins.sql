create table run_in (
  id          bigint generated always as identity primary key,
  unit_id     bigint not null references unit on delete cascade,
  repair_kind text not null check (length(repair_kind) between 1 and 200),
  start       date not null check (start between '1900-01-01' and '2199-12-31'),
  hours       double precision not null check (hours between 0 and 1e6),
  closed      boolean not null,
  import_id   bigint,
  import_key  bigint,
  void_reason text,
  version     integer not null default 0
);
-- Files name a run by these three.
create unique index run_in_key on run_in (unit_id, start, lower(repair_kind)) where void_reason is null;
create unique index run_in_open on run_in (unit_id) where not closed and void_reason is null;
create index run_in_unit on run_in (unit_id);
create index run_in_import_key on run_in (import_key);
create index run_in_start on run_in (start, id);

create table run_in_failure (
  id           bigint generated always as identity primary key,
  run_id       bigint not null references run_in on delete cascade,
  hour         double precision not null check (hour between 0 and 1e6),
  component_id bigint references component on delete cascade,
  -- A negative cost is a credit.
  cost         numeric check (cost between -1e12 and 1e12),
  import_id    bigint,
  import_key   bigint,
  void_reason  text,
  version      integer not null default 0
);
create index run_in_failure_run on run_in_failure (run_id);
