-- A session ends when it has gone unused for a while.
alter table credential add column last_used_at timestamptz not null default now();

-- Empty until an admin saves a schedule.
create table backup_schedule (
  only_row    boolean primary key default true check (only_row),
  enabled     boolean not null,
  every_hours integer not null check (every_hours > 0),
  keep        integer not null check (keep > 0)
);

-- The backups that the application made and still keeps, and its last attempt if that failed.
create table backup_run (
  id      bigint generated always as identity primary key,
  at      timestamptz not null default now(),
  file    text,
  bytes   bigint,
  failure text,
  check ((file is null) <> (failure is null))
);
