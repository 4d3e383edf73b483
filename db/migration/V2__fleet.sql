-- A record is voided by giving it a void_reason. Only the demo is ever deleted, from its types down.

create table equipment_type (
  id          bigint generated always as identity primary key,
  name        text not null check (length(name) between 1 and 200),
  usage_unit  text not null check (usage_unit in ('hours', 'km', 'miles', 'cycles', 'days')),
  demo        boolean not null default false,
  import_id   bigint,
  void_reason text,
  version     integer not null default 0
);
create unique index equipment_type_name on equipment_type (lower(name)) where void_reason is null;

create table component (
  id          bigint generated always as identity primary key,
  type_id     bigint not null references equipment_type on delete cascade,
  name        text not null check (length(name) between 1 and 200),
  import_id   bigint,
  void_reason text,
  version     integer not null default 0
);
create unique index component_name on component (type_id, lower(name)) where void_reason is null;

create table site (
  id          bigint generated always as identity primary key,
  name        text not null check (length(name) between 1 and 200),
  temperature double precision check (temperature between -90 and 60),
  humidity    double precision check (humidity between 0 and 100),
  demo        boolean not null default false,
  import_id   bigint,
  void_reason text,
  version     integer not null default 0
);
create unique index site_name on site (lower(name)) where void_reason is null;

create table unit (
  id             bigint generated always as identity primary key,
  serial         text not null check (length(serial) between 1 and 200),
  type_id        bigint not null references equipment_type on delete cascade,
  site_id        bigint references site,
  in_service     date check (in_service between '1900-01-01' and '2199-12-31'),
  meter_at_start double precision check (meter_at_start between 0 and 1e12),
  import_id      bigint,
  void_reason    text,
  version        integer not null default 0
);
create unique index unit_serial on unit (lower(serial)) where void_reason is null;
create index unit_type on unit (type_id);
create index unit_site on unit (site_id);

create table event (
  id             bigint generated always as identity primary key,
  unit_id        bigint not null references unit on delete cascade,
  date           date not null check (date between '1900-01-01' and '2199-12-31'),
  kind           text not null check (kind in
    ('failure', 'maintenance', 'overhaul', 'check', 'reading', 'meter_replaced', 'retired')),
  meter          double precision check (meter between 0 and 1e12),
  new_meter      double precision check (new_meter between 0 and 1e12),
  component_id   bigint references component on delete cascade,
  -- Null counts as minimal.
  restoration    text check (restoration in ('minimal', 'renewed')),
  failure_mode   text check (length(failure_mode) <= 200),
  found          text check (found in ('in_use', 'at_check', 'at_switch_on')),
  downtime_hours double precision check (downtime_hours between 0 and 1e6),
  -- A negative cost is a credit.
  cost           numeric check (cost between -1e12 and 1e12),
  notes          text check (length(notes) <= 10000),
  import_id      bigint,
  void_reason    text,
  version        integer not null default 0,
  check (new_meter is null or kind = 'meter_replaced')
);
create index event_unit on event (unit_id, date);
create index event_date on event (date, id);

-- What changed, and which studies it can reach; a null reaches all. Rows are written under the
-- audit trail's lock, so ids rise in the order of commits and a study need only keep the last id.
create table record_change (
  id      bigint generated always as identity primary key,
  at      timestamptz not null default now(),
  topic   text check (topic in ('events', 'run_ins', 'storage')),
  type_id bigint references equipment_type on delete cascade,
  site_id bigint,
  date    date,
  summary text not null,
  link    text not null
);
create index record_change_type on record_change (type_id, id);
