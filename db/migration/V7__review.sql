-- Each change of a study's status: the status it came to, by whom, when and why.
create table review_step (
  id           bigint generated always as identity primary key,
  study_id     bigint not null references study on delete cascade,
  status       text not null check (status in ('submitted', 'approved', 'returned', 'superseded')),
  actor        text not null,
  at           timestamptz not null,
  comment      text,
  -- The study whose approval superseded this one.
  successor_id bigint references study on delete set null,
  check (status <> 'returned' or comment is not null)
);
create index review_step_study on review_step (study_id);
create index study_status on study (status);

create trigger review_step_is_final
  before update of id, study_id, status, actor, at, comment or truncate on review_step
  for each statement execute function refuse_change();
-- Depth 0 is a direct delete; the steps of a demo study go by cascade.
create trigger review_step_is_kept before delete on review_step
  for each row when (pg_trigger_depth() = 0) execute function refuse_change();

create index audit_entry_at on audit_entry (at);

-- The last entry's id and hash once more, so that cutting entries off the end leaves a gap.
create table audit_head (
  only_row boolean primary key default true check (only_row),
  id       bigint not null,
  hash     text not null
);
insert into audit_head (id, hash) select id, hash from audit_entry order by id desc limit 1;
