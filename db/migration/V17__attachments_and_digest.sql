-- Evidence on one record. Its bytes lie in parts, so that no reader or backup holds a whole file.
create table attachment (
  id            bigint generated always as identity primary key,
  event_id      bigint references event on delete cascade,
  run_in_id     bigint references run_in on delete cascade,
  inspection_id bigint references storage_inspection on delete cascade,
  file_name     text not null check (length(file_name) between 1 and 210),
  media_type    text not null check (media_type in ('image/jpeg', 'image/png', 'application/pdf')),
  bytes         bigint not null check (bytes > 0),
  sha256        text not null check (length(sha256) = 64),
  void_reason   text,
  version       integer not null default 0,
  check (num_nonnulls(event_id, run_in_id, inspection_id) = 1)
);
create index attachment_event on attachment (event_id);
create index attachment_run_in on attachment (run_in_id);
create index attachment_inspection on attachment (inspection_id);

create table attachment_part (
  attachment_id bigint not null references attachment on delete cascade,
  number        integer not null check (number >= 0),
  content       bytea not null,
  primary key (attachment_id, number)
);
-- Photos and PDFs are compressed already.
alter table attachment_part alter content set storage external;

-- A small JPEG of a photo, for lists.
create table attachment_preview (
  attachment_id bigint primary key references attachment on delete cascade,
  content       bytea not null
);

-- Only removing the demo deletes them, and that comes as a cascade, from within a trigger.
create trigger attachment_stays before delete on attachment
  for each row when (pg_trigger_depth() = 0) execute function refuse_change();
create trigger attachment_part_is_final before update or delete on attachment_part
  for each row when (pg_trigger_depth() = 0) execute function refuse_change();

-- Who wants the daily digest, and how far it has got for them.
create table digest_subscription (
  account_id bigint primary key references account,
  enabled    boolean not null,
  address    text not null check (length(address) <= 254),
  -- No foreign key, as a wish must not keep a site from being voided. One that is gone means all.
  site_id    bigint,
  -- Hashes of all that stood when the last digest was made. Whatever is not among them is new.
  told       bigint[] not null default '{}',
  done_for   date,
  sent_at    timestamptz,
  -- The copy of the application that moves this into the future is the one that sends.
  busy_until timestamptz,
  failed_at  timestamptz,
  failure    text
);

alter table form_submission add form_id text;
create index form_submission_form on form_submission (form_id);
