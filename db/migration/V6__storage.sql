-- A lot is one stay in storage: of a unit of the fleet, or of a named batch.
create table storage_lot (
  id          bigint generated always as identity primary key,
  type_id     bigint not null references equipment_type on delete cascade,
  unit_id     bigint references unit on delete cascade,
  batch       text check (length(batch) between 1 and 200),
  quantity    integer not null check (quantity between 1 and 1000000),
  site_id     bigint not null references site,
  placed      date not null check (placed between '1900-01-01' and '2199-12-31'),
  import_id   bigint,
  import_key  bigint,
  void_reason text,
  version     integer not null default 0,
  check ((unit_id is null) <> (batch is null)),
  check (unit_id is null or quantity = 1)
);
create unique index storage_lot_batch on storage_lot (lower(batch), placed) where void_reason is null;
create unique index storage_lot_stay on storage_lot (unit_id, placed) where void_reason is null;
create index storage_lot_unit on storage_lot (unit_id);
create index storage_lot_type on storage_lot (type_id);
create index storage_lot_site on storage_lot (site_id);

-- An inspection covers every unit still in the lot. Those found failed, or taken out, leave it.
create table storage_inspection (
  id          bigint generated always as identity primary key,
  lot_id      bigint not null references storage_lot on delete cascade,
  date        date not null check (date between '1900-01-01' and '2199-12-31'),
  outcome     text not null check (outcome in ('sound', 'failed', 'taken_out')),
  units       integer check (units between 1 and 1000000),
  cause       text check (cause in ('ageing', 'corrosion', 'other')),
  notes       text check (length(notes) <= 10000),
  import_id   bigint,
  import_key  bigint,
  void_reason text,
  version     integer not null default 0,
  check ((units is null) = (outcome = 'sound')),
  check ((cause is not null) = (outcome = 'failed'))
);
create unique index storage_inspection_once
  on storage_inspection (lot_id, date, outcome, coalesce(cause, '')) where void_reason is null;
create index storage_inspection_lot on storage_inspection (lot_id);
create index storage_inspection_date on storage_inspection (date, id);

create table storage_parameter (
  id           bigint generated always as identity primary key,
  type_id      bigint not null references equipment_type on delete cascade,
  component_id bigint references component on delete cascade,
  name         text not null check (length(name) between 1 and 200),
  nominal      double precision not null check (nominal between -1e12 and 1e12),
  limit_value  double precision not null check (limit_value between -1e12 and 1e12),
  import_id    bigint,
  void_reason  text,
  version      integer not null default 0,
  check (nominal <> limit_value)
);
create unique index storage_parameter_name
  on storage_parameter (type_id, lower(name)) where void_reason is null;

create table storage_measurement (
  id           bigint generated always as identity primary key,
  lot_id       bigint not null references storage_lot on delete cascade,
  -- Which unit of a batch was measured.
  item         text check (length(item) between 1 and 200),
  parameter_id bigint not null references storage_parameter on delete cascade,
  date         date not null check (date between '1900-01-01' and '2199-12-31'),
  value        double precision not null check (value between -1e12 and 1e12),
  import_id    bigint,
  import_key   bigint,
  void_reason  text,
  version      integer not null default 0
);
create index storage_measurement_lot on storage_measurement (lot_id, date);
create index storage_measurement_parameter on storage_measurement (parameter_id);
create index storage_measurement_date on storage_measurement (date, id);
