create table account (
  id            bigint generated always as identity primary key,
  name          text not null check (length(name) between 1 and 64),
  password_hash text not null,
  roles         text[] not null check (
    cardinality(roles) > 0
    and roles <@ array['technician', 'engineer', 'manager', 'auditor', 'admin']),
  disabled      boolean not null default false
);
create unique index account_name on account (lower(name));

-- Browser sessions, API tokens and set-up links. Only the SHA-256 of a secret is kept.
create table credential (
  id         bigint generated always as identity primary key,
  kind       text not null check (kind in ('session', 'token', 'setup')),
  account_id bigint references account,
  hash       text not null unique,
  label      text not null default '',
  created_at timestamptz not null default now(),
  expires_at timestamptz,
  check ((kind = 'setup') = (account_id is null))
);
create index credential_account on credential (account_id);

create table failed_sign_in (
  name    text not null,
  address text not null,
  at      timestamptz not null default now()
);
create index failed_sign_in_at on failed_sign_in (at);

-- One row for each form that took effect, so that sending it again does nothing.
create table form_submission (
  key      text primary key,
  location text,
  at       timestamptz not null default now()
);
create index form_submission_at on form_submission (at);

-- Ids have no gaps, and each hash covers the entry and the hash before it.
create table audit_entry (
  id           bigint primary key check (id > 0),
  at           timestamptz not null,
  actor        text not null,
  action       text not null,
  subject_type text not null,
  subject_id   bigint,
  summary      text not null,
  before       text,
  after        text,
  reason       text,
  hash         text not null
);
create index audit_entry_subject on audit_entry (subject_type, subject_id);

create function refuse_change() returns trigger language plpgsql as $$
begin
  raise exception '% on % is refused: its content never changes', tg_op, tg_table_name;
end $$;

create trigger audit_entry_is_final before update or delete or truncate on audit_entry
  for each statement execute function refuse_change();
