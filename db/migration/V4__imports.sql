-- One row for each file that went in. Each record that it created carries its id as import_id.
create table import (
  id          bigint generated always as identity primary key,
  at          timestamptz not null default now(),
  author      text not null,
  table_id    text not null,
  file_name   text not null,
  sha256      text not null,
  -- JSON: the settings and the mapping, the counts and warnings, and the studies it can reach.
  parameters  text not null,
  result      text not null default '{}',
  reaches     text not null default '[]',
  upload_id   bigint unique,
  undone_at   timestamptz,
  undone_by   text,
  undo_reason text,
  check ((undone_at is null) = (undo_reason is null))
);

-- A hash of the row as it was imported, so that a record corrected or voided since is still known.
alter table event add column import_key bigint;

-- A record that was there before an import, which then changed it.
create table import_change (
  import_id  bigint not null references import,
  table_name text not null,
  record_id  bigint not null,
  before     jsonb not null,
  after      jsonb not null,
  primary key (import_id, table_name, record_id)
);

create table import_mapping (
  id         bigint generated always as identity primary key,
  table_id   text not null,
  name       text not null check (length(name) between 1 and 200),
  parameters text not null
);
create unique index import_mapping_name on import_mapping (table_id, lower(name));

-- A file on its way through the import pages. Any copy of the application can take the next step.
create table upload (
  id         bigint generated always as identity primary key,
  owner      text not null,
  table_id   text not null,
  file_name  text not null,
  parameters text not null,
  stage      text not null default 'mapping' check (stage in
    ('mapping', 'checking', 'checked', 'refused', 'importing')),
  -- Counts the checks and imports started, so that one given up for dead cannot report.
  attempt    integer not null default 0,
  rows_read  bigint not null default 0,
  report     text,
  -- Work in progress renews this every second.
  touched_at timestamptz not null default now()
);

create table upload_part (
  upload_id bigint not null references upload on delete cascade,
  position  integer not null,
  content   bytea not null,
  primary key (upload_id, position)
);
alter table upload_part alter column content set storage external;
